import { cached } from '@quoin/dom/support';

export interface Settings {
  /** Where separators and the names of days and months come from. */
  locale: string;
  currencySign: string;
  currencyPrecision: number;
  currencyAtEnd: boolean;
}

/** The settings. `Format` is this object, with the formats added. */
export const settings: Settings = { locale: 'en-US', currencySign: '$', currencyPrecision: 2, currencyAtEnd: false };

/** Keeps what `make` gives for each locale and key, since `Intl` objects are slow to make. */
export function perLocale<Value>(make: (locale: string, key: string) => Value): (key: string) => Value {
  const forLocale = cached((locale: string) => cached((key: string) => make(locale, key)));
  return (key) => forLocale(settings.locale)(key);
}
