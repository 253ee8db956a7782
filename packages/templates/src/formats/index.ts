// The built-in formats.

export { printMoment } from './dates.ts';
export { nearestName } from './nearest-name.ts';
export { asItCame, isNumeric, moneyPattern, numberFormatter, withCurrency } from './numbers.ts';
export { type DayOrder, readDate, readTime } from './read-date.ts';
export { unknownFormat } from './registry.ts';
export { perLocale, settings } from './settings.ts';
