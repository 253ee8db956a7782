// One cell cannot tell what 1,234 or 03/04/2026 is, but the rest of its column often can.

const UNCLEAR_NUMBER = /^\W*[1-9]\d{0,2}[.,]\d{3}\W*$/;
const DECIMAL_COMMA = /^\P{L}*\d(,\d\d?|,\d{4,}|\.\d{3},\d+)\W*$/u;
const DECIMAL_POINT = /\d(\.\d\d?|\.\d{4,}|,\d{3}[.,]\d+)\W*$/;
const UNCLEAR_DATE = /^\s*(\d\d?)[/-](\d\d?)[/-](\d{4})\b/;
const DAY_FIRST = /^\s*(1[3-9]|[23]\d)[/-]\d\d?[/-]\d{4}\b/;
const MONTH_FIRST = /^\s*\d\d?[/-](1[3-9]|[23]\d)[/-]\d{4}\b/;

/** What a column is sorted by, and a cell that it leaves in `doubt`, which is then read as in the United States. */
export function readColumn(rows: unknown[][], index: number) {
  const texts = rows.map((cells) => cells[index]).filter((cell) => typeof cell === 'string');
  const find = (pattern: RegExp) => texts.find((text) => pattern.test(text));
  const [hasComma, isDayFirst] = [find(DECIMAL_COMMA), find(DAY_FIRST)];
  const read = (text: string) =>
    hasComma && UNCLEAR_NUMBER.test(text)
      ? text.replace(/[.,]/, (mark) => (mark === ',' ? '.' : ''))
      : text.replace(UNCLEAR_DATE, isDayFirst ? '$3/$2/$1' : '$3/$1/$2');
  const oddNumber = !hasComma && !find(DECIMAL_POINT) && find(UNCLEAR_NUMBER);
  const oddDate = !isDayFirst === !find(MONTH_FIRST) && find(UNCLEAR_DATE);
  return {
    by: ({ [index]: cell }: unknown[]) => (typeof cell === 'string' ? read(cell) : cell),
    doubt: oddNumber || oddDate,
  };
}
