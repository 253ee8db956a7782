import { formatTracker, setTimeZone, warnOnce } from '@quoin/dom/support';
import {
  capitalize,
  currency,
  date,
  dateRenderer,
  defaultValue,
  ellipsis,
  fileSize,
  htmlDecode,
  htmlEncode,
  join,
  leftPad,
  lowercase,
  money,
  nl2br,
  number,
  numberRenderer,
  percent,
  plural,
  round,
  stripScripts,
  stripTags,
  substr,
  trim,
  undef,
  uppercase,
  uri,
  usMoney,
} from './built-in.ts';
import { type BuiltIn, builtInFormats, type Formats, formats } from './registry.ts';
import { type Settings, settings, stored } from './settings.ts';
import { clockAt, instantOf } from './zones.ts';

function isLocale(locale: string): boolean {
  if (Intl.NumberFormat.supportedLocalesOf(locale).length) return true;
  // Browsers leave out many real languages, and a user's own may be one of them.
  const isReal = !!new Intl.Locale(new Intl.Locale(locale).language).maximize().region;
  if (DEV && isReal) warnOnce(`This browser has no data for the locale "${locale}", and uses its own`);
  return isReal;
}

/** Each gives something falsy, or throws, for a value that `Intl` does not know. */
const CHECKS: Record<string, (value: never) => unknown> = {
  locale: isLocale,
  currencySign: (sign) => sign != null,
  timeZone: (timeZone) => new Intl.DateTimeFormat('en', { timeZone }),
};

function isKnown(name: string, value: unknown): unknown {
  try {
    return !CHECKS[name] || CHECKS[name](value as never);
  } catch {
    return false;
  }
}

function defineSetting(name: keyof Settings): void {
  Object.defineProperty(formats, name, {
    enumerable: true,
    configurable: true,
    get: () =>
      settings()[name] ?? (name === 'timeZone' ? new Intl.DateTimeFormat().resolvedOptions().timeZone : undefined),
    set(value: never) {
      if (value === stored[name]) return;
      if (!isKnown(name, value)) throw new RangeError(`Unknown ${name} "${value}"`);
      stored[name] = value;
      formatTracker?.changed(stored);
    },
  });
}

function withBuiltIns(): Formats {
  const builtIn: BuiltIn = {
    capitalize,
    currency,
    date,
    dateRenderer,
    defaultValue,
    ellipsis,
    fileSize,
    htmlDecode,
    htmlEncode,
    join,
    leftPad,
    lowercase,
    money,
    nl2br,
    number,
    numberRenderer,
    percent,
    plural,
    round,
    stripScripts,
    stripTags,
    substr,
    trim,
    undef,
    uppercase,
    uri,
    usMoney,
  };
  for (const name in stored) defineSetting(name as keyof Settings);
  for (const format of Object.values(builtIn)) builtInFormats.add(format);
  setTimeZone({ clockAt, instantOf });
  return Object.assign(formats, builtIn);
}

/**
 * The formats that templates call by name, and their settings. Add your own to it.
 * @example Format.stars = (count: number) => '★'.repeat(count);
 */
export const Format: Formats = /* @__PURE__ */ withBuiltIns();
