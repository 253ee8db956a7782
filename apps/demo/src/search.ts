import { computed, type ReadonlySignal } from 'quoin';

/** Letters that are not a plain one with an accent. */
const LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

/** Text with no case, accents or apostrophes, and with plain quotes and dashes where a phone types curled and long ones. */
function fold(text: string): string {
  return text
    .replace(/['‘’ʼʻ`´]/g, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[“”„]/g, '"')
    .replace(/[\p{Pd}−]/gu, '-')
    .toLowerCase()
    .replace(/[ßæœøłđı]/g, (letter) => LETTERS[letter]);
}

/** A `where` for the rows whose text has each word of a search. A row's text is folded only once. */
export function matching<Row extends object>(search: ReadonlySignal<string>, textOf: (row: Row) => string) {
  const words = computed(() => fold(search.value).match(/\S+/g));
  const texts = new WeakMap<Row, string>();
  return (row: Row): boolean => {
    if (!words.value) return true;
    const text = texts.get(row) ?? fold(textOf(row));
    texts.set(row, text);
    return words.value.every((word) => text.includes(word));
  };
}
