const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

// HTML reads the references from 128 to 159 as the bytes of Windows-1252.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function characterOf(code: number): string | undefined {
  if (!code || (code >= 0xd800 && code <= 0xdfff)) return '\ufffd';
  return code > 0x10ffff ? undefined : (WINDOWS_1252[code - 128] ?? String.fromCodePoint(code));
}

/** Reads numeric references, and the five named ones that escaping writes. It needs no DOM. */
export function decodeHtml(markup: string): string {
  return markup.replace(/&(amp|lt|gt|quot|apos);|&#(\d+|[xX][\da-fA-F]+);?/g, (reference, name, digits) =>
    name ? NAMED[name] : (characterOf(+`0${digits}`) ?? reference),
  );
}
