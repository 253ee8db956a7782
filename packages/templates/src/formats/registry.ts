import type * as builtIn from './built-in.ts';
import { nearestName } from './nearest-name.ts';
import type { Settings } from './settings.ts';

export type BuiltIn = { -readonly [Name in keyof typeof builtIn]: (typeof builtIn)[Name] };

export interface Formats extends Settings, BuiltIn {
  /** An IANA name. Assign `undefined` to go back to the system's zone. */
  get timeZone(): string;
  set timeZone(name: string | undefined);
  get money(): BuiltIn['money'];
  /** An app may have a format of its own by this name, with any arguments. */
  set money(format: unknown);
  /** Users add their own. */
  [name: string]: unknown;
}

/** The object that is `Format`. It gets the settings and the built-in formats only in an app that imports that, so the rest can do without. */
export const formats = {} as Formats;

/** The functions in it that came with Quoin. They take text and give text. */
export const builtInFormats: Set<unknown> = new Set();

/** The message for a name that is not in `Format`. */
export function unknownFormat(name: string): string {
  const names = Object.keys(formats).filter((each) => typeof formats[each] === 'function');
  return `Unknown format "${name}"; the nearest is "${nearestName(name, [...names, 'raw'])}"`;
}
