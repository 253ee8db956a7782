import { cached, formatTracker } from '@quoin/dom/support';

export interface Settings {
  /** Where separators, the names of days and months, and the order of text come from. */
  locale: string;
  /** An IANA name, or `undefined` for the system's zone. */
  timeZone: string | undefined;
  currencySign: string;
  currencyPrecision: number;
  currencyAtEnd: boolean;
}

export const stored: Settings = {
  locale: 'en-US',
  timeZone: undefined,
  currencySign: '$',
  currencyPrecision: 2,
  currencyAtEnd: false,
};

/** The settings. A fragment, effect or computed that asks for them runs again when one changes. */
export function settings(): Settings {
  formatTracker?.read();
  return stored;
}

/** Keeps what `make` gives for each locale and key, since `Intl` objects are slow to make. */
export function perLocale<Value>(make: (locale: string, key: string) => Value): (key: string) => Value {
  const forLocale = cached((locale: string) => cached((key: string) => make(locale, key)));
  return (key) => forLocale(settings().locale)(key);
}
