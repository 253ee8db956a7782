import { Format, writable } from 'quoin';
import { parameter } from '../url.ts';

export const LANGUAGES = { 'en-US': 'English', de: 'Deutsch', fr: 'Français' };

const asked = parameter('lang', 'en-US');
export const language = writable(
  () => (Object.hasOwn(LANGUAGES, asked.value) ? asked.value : 'en-US'),
  (code) => (asked.value = code),
);

/** The table's words, by their English. Each % stands for a value. */
const WORDS: Record<string, Record<string, string>> = {
  Country: { de: 'Land', fr: 'Pays' },
  Countries: { de: 'Länder', fr: 'Pays' },
  Capital: { de: 'Hauptstadt', fr: 'Capitale' },
  Region: { de: 'Region', fr: 'Région' },
  'Area, km²': { de: 'Fläche, km²', fr: 'Superficie, km²' },
  Borders: { de: 'Grenzen', fr: 'Frontières' },
  border: { de: 'Grenze', fr: 'frontière' },
  borders: { de: 'Grenzen', fr: 'frontières' },
  None: { de: 'Keine', fr: 'Aucune' },
  Drag: { de: 'Ziehen', fr: 'Déplacer' },
  'Select all': { de: 'Alle auswählen', fr: 'Tout sélectionner' },
  Shortlist: { de: 'Merken', fr: 'Retenir' },
  Remove: { de: 'Entfernen', fr: 'Retirer' },
  Clear: { de: 'Abwählen', fr: 'Désélectionner' },
  'Drag %': { de: '% ziehen', fr: 'Déplacer %' },
  'Select %': { de: '% auswählen', fr: 'Sélectionner %' },
  'Remove %': { de: '% entfernen', fr: 'Retirer %' },
  'Capital of %': { de: 'Hauptstadt: %', fr: 'Capitale : %' },
  '% shown': { de: '% angezeigt', fr: 'Affichés : %' },
  '% selected': { de: '% ausgewählt', fr: 'Sélectionnés : %' },
  'No country matches.': { de: 'Kein Land passt.', fr: 'Aucun pays ne correspond.' },
  Africa: { de: 'Afrika', fr: 'Afrique' },
  Americas: { de: 'Amerika', fr: 'Amériques' },
  Antarctic: { de: 'Antarktis', fr: 'Antarctique' },
  Asia: { de: 'Asien', fr: 'Asie' },
  Europe: { de: 'Europa', fr: 'Europe' },
  Oceania: { de: 'Ozeanien', fr: 'Océanie' },
};

/** Whatever calls this follows the language, since it reads `Format.locale`. */
export function say(english: string, ...values: unknown[]): string {
  return (WORDS[english]?.[Format.locale] ?? english).replaceAll('%', () => `${values.shift()}`);
}
