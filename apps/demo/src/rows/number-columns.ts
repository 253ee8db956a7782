// One cell cannot tell whether 1,234 or 1.234 is over a thousand, but the rest of its column often can.

const UNCLEAR = /^\W*[1-9]\d{0,2}[.,]\d{3}\W*$/;
const DECIMAL_COMMA = /^\P{L}*\d(,\d\d?|,\d{4,}|\.\d{3},\d+)\W*$/u;
const DECIMAL_POINT = /\d(\.\d\d?|\.\d{4,}|,\d{3}[.,]\d+)\W*$/;

/** What a column is sorted by, and a cell that it leaves in `doubt`, which is then read as in English. */
export function readColumn(rows: unknown[][], index: number) {
  const find = (pattern: RegExp) =>
    rows.find((cells) => typeof cells[index] === 'string' && pattern.test(cells[index]))?.[index];
  const hasComma = find(DECIMAL_COMMA);
  const inEnglish = (text: string) => text.replace(/[.,]/, (mark) => (mark === ',' ? '.' : ''));
  return {
    by: ({ [index]: cell }: unknown[]) =>
      hasComma && typeof cell === 'string' && UNCLEAR.test(cell) ? inEnglish(cell) : cell,
    doubt: hasComma || find(DECIMAL_POINT) ? undefined : find(UNCLEAR),
  };
}
