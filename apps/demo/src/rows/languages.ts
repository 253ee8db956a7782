import { Format } from 'quoin';

export const LANGUAGES = { 'en-US': 'English', de: 'Deutsch', fr: 'Français' };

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
  'Drag %': { de: '% ziehen', fr: 'Déplacer %' },
  'Select %': { de: '% auswählen', fr: 'Sélectionner %' },
  'Remove %': { de: '% entfernen', fr: 'Retirer %' },
  'Capital of %': { de: 'Hauptstadt: %', fr: 'Capitale : %' },
  'Edit the capital of %': { de: 'Hauptstadt bearbeiten: %', fr: 'Modifier la capitale : %' },
  '% shown, % selected': { de: '% angezeigt, % ausgewählt', fr: 'Affichés : %, sélectionnés : %' },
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
