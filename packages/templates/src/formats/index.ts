// The built-in formats.

export { printMoment } from './dates.ts';
export { nearestName } from './nearest-name.ts';
export { asItCame, isNumeric, moneyPattern, numberFormatter, withCurrency } from './numbers.ts';
export { readDate } from './read-date.ts';
export { unknownFormat } from './registry.ts';
export { perLocale } from './settings.ts';
