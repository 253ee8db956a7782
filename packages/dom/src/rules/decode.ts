const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

// HTML reads the references from 128 to 159 as the bytes of Windows-1252.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characterOf(code: number): string | undefined {
  if (!code || (code >= 0xd800 && code <= 0xdfff)) return '\ufffd';
  return code > 0x10ffff ? undefined : (WINDOWS_1252[code - 128] ?? String.fromCodePoint(code));
}

/** Reads numeric references, the five named ones that escaping writes, and any `others`. It needs no DOM. */
export function decodeHtml(markup: string, others?: Map<string, string>): string {
  return markup.replace(
    /&(\w+);|&#(\d+|[xX][\da-fA-F]+);?/g,
    (reference, name, digits) =>
      (name ? (NAMED.get(name) ?? others?.get(name)) : characterOf(+`0${digits}`)) ?? reference,
  );
}
