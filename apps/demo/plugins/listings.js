import { readFileSync } from 'node:fs';
import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';

highlighter.registerLanguage('typescript', typescript);

/** Importing `file.ts?listing` gives the file as coloured markup, so that no highlighter reaches the browser. */
export const listings = {
  name: 'listings',
  enforce: 'pre',
  load(id) {
    const [path, query] = id.split('?');
    if (!new URLSearchParams(query).has('listing')) return undefined;
    this.addWatchFile(path);
    const { value } = highlighter.highlight(readFileSync(path, 'utf8').trimEnd(), { language: 'typescript' });
    return `export default ${JSON.stringify(value)};`;
  },
};
