import type * as builtIn from './built-in.ts';
import { nearestName } from './nearest-name.ts';
import type { Settings } from './settings.ts';

export type BuiltIn = { -readonly [Name in keyof typeof builtIn]: (typeof builtIn)[Name] };

export interface Formats extends Settings, BuiltIn {
  /** An IANA name. Assign `undefined` to go back to the system's zone. */
  get timeZone(): string;
  set timeZone(name: string | undefined);
  /** Users add their own. */
  [name: string]: unknown;
}

/** The object behind `Format`. Only an app that imports `Format` fills in the settings and the built-in formats, so other apps do without. */
export const formats = {} as Formats;

/** The functions in `Format` that came with Quoin. Each takes text and returns text. */
export const builtInFormats: Set<unknown> = new Set();

/** The message for a name that is not in `Format`. */
export function unknownFormat(name: string): string {
  if (!DEV) return `Unknown format "${name}"`;
  const names = Object.keys(formats).filter((each) => typeof formats[each] === 'function');
  return `Unknown format "${name}"; the nearest is "${nearestName(name, [...names, 'raw'])}"`;
}
