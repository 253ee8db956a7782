import type * as builtIn from './built-in.ts';
import { type Settings, settings } from './locale.ts';

type BuiltIn = { -readonly [Name in keyof typeof builtIn]: (typeof builtIn)[Name] };

export interface Formats extends Settings, BuiltIn {
  /** Users add their own. */
  [name: string]: unknown;
}

/** The functions that came with Quoin. They take text and give text. */
export const builtInFormats: Set<unknown> = new Set();

/** Adds formats to the settings, which makes `Format`. One that the app has already replaced stays as it is. */
export function addBuiltIns(added: object): Formats {
  const formats = settings as Formats;
  for (const [name, format] of Object.entries(added)) {
    builtInFormats.add(format);
    formats[name] ??= format;
  }
  return formats;
}
