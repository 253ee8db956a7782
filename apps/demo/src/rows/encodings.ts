const LEGACY = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic',
  'koi8-u': 'Cyrillic',
  ibm866: 'Cyrillic',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  'iso-2022-jp': 'Japanese',
  'euc-kr': 'Korean',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Western European',
};

/** How the files start that are most often chosen by mistake. */
const SIGNATURES = {
  'an image': /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(heic|avif))/s,
  'a PDF': /^%PDF-/,
  'a workbook or an archive': /^(PK\p{Cc}{2}|\xd0\xcf\p{Cc}\xe0|\p{Cc}\x8b)/u,
};

/** ISO-2022-JP has only ASCII's bytes. It starts its other characters with this one, which JSON does not allow. */
const ESCAPE = 0x1b;
const isForeign = (byte: number) => byte > 0x7f || byte === ESCAPE;

/** The text, unless the bytes cannot be that encoding. With `stream`, they may stop in the middle of a character. */
export function decode(bytes: Uint8Array, encoding: string, stream = false): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  } catch {
    return undefined;
  }
}

/** The encodings that the bytes could have, each with a sample by which a person can tell. */
function candidates(bytes: Uint8Array): { value: string; text: string }[] {
  const first = bytes.findIndex(isForeign);
  const start = Math.max(bytes.lastIndexOf(0x22, first) + 1, first - 12);
  return Object.entries(LEGACY).flatMap(([value, language]) => {
    const sample = decode(bytes.subarray(start, start + 4096), value, true)?.split('"')[0];
    return sample ? { value, text: `${sample.slice(0, 24)} · ${language}, ${value}` } : [];
  });
}

export interface Detected {
  /** Absent if only a person can tell. */
  encoding?: string;
  /** The file's text, if finding the encoding took decoding it. */
  text?: string;
  choices?: { value: string; text: string }[];
  remark?: string;
}

/** Works out the encoding of a JSON file, or else what it might be. It throws with the cause. */
export function detectEncoding(bytes: Uint8Array): Detected {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  const [kind] = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start)) ?? [];
  if (kind) throw new Error(`It is ${kind}, and not JSON.`);
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new Error('It is UTF-32, or not text. Save it as UTF-8.');
  }
  // JSON starts with an ASCII character, so a zero byte shows UTF-16 even with no byte-order mark.
  if ((first === 0xff && second === 0xfe) || second === 0) return { encoding: 'utf-16le' };
  if ((first === 0xfe && second === 0xff) || first === 0) return { encoding: 'utf-16be' };
  if (start.includes('\0')) throw new Error('It is not a text file.');
  const utf8 = decode(bytes, 'utf-8');
  if (utf8?.includes('\x1b$') === false) return { encoding: 'utf-8', text: utf8 };

  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  const damage = `line ${text.slice(0, text.indexOf('\ufffd')).split('\n').length} has a byte that is not`;
  if (first === 0xef) throw new Error(`It is UTF-8, but ${damage}.`);
  const choices = candidates(bytes);
  if (count(/\ufffd/g) && count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g)) {
    return { choices, remark: `It is mostly UTF-8, but ${damage}. Mend that, or choose another encoding.` };
  }
  // Only Latin text has its foreign letters one or two at a time, beside plain ones.
  const isLatin = !/[^\0-\x7f]{3}|"[^\0-\x7f]{2}"/.test(decode(bytes, 'windows-1252') ?? '') && !bytes.includes(ESCAPE);
  return isLatin
    ? {
        encoding: 'windows-1252',
        choices,
        remark: 'It is not Unicode. If letters look wrong, choose another encoding.',
      }
    : { choices, remark: 'It is not Unicode. Choose the encoding whose sample reads right.' };
}
