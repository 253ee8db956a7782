import { collection, effect, Format, field, untracked } from 'quoin';
import type { Countries } from 'world-countries';
import source from 'world-countries/countries.json';
import { stored } from '../storage.ts';
import type { LANGUAGES } from './languages.ts';

/** The stored format. A change to it needs a new version, and a migration from this one. */
interface Saved {
  version: 1;
  shortlist: string[];
  /** The edited capitals, by the code of the country. */
  capitals: Record<string, string>;
}

const areTexts = (values: unknown) => Array.isArray(values) && values.every((each) => typeof each === 'string');

function isSaved(value: unknown): value is Saved {
  const { version, shortlist, capitals } = Object(value);
  return version === 1 && areTexts(shortlist) && Object(capitals) === capitals && areTexts(Object.values(capitals));
}

export const { data: saved, problem } = stored<Saved>(
  'quoin-countries',
  { version: 1, shortlist: [], capitals: {} },
  isSaved,
);
export const shortlisted = field(saved, 'shortlist');
const capitals = field(saved, 'capitals');

const all = (source as unknown as Countries).map(({ cca3, name, translations, capital, region, area, borders }) => ({
  code: cca3,
  flag: `/flags/${cca3.toLowerCase()}.svg`,
  name: name.common,
  names: { 'en-US': name.common, de: translations.deu.common, fr: translations.fra.common },
  capital: capital.join(', '),
  region,
  // The source has -1 where the area is unknown.
  area: area < 0 ? null : area,
  borders: borders.length,
}));
export type Country = (typeof all)[number];

/** Only a capital is saved, so a removed country is back on the next visit. */
export const countries = collection(all, {
  key: 'code',
  save({ key, changes }) {
    if (changes.capital !== undefined) field(capitals, key).value = changes.capital;
  },
});

// The locale sees to the numbers, the words and the order. The names are data, which is searched and sorted.
effect(() => {
  const rows = all.map((country) => ({
    ...country,
    name: country.names[Format.locale as keyof typeof LANGUAGES] ?? country.name,
    capital: capitals.value[country.code] ?? country.capital,
  }));
  countries.receive({ rows: rows.filter(({ code }) => untracked(() => countries.get(code))) });
});
