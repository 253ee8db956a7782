// Writes the view of an editing program as an app would, so that the plug-in can compile it.
import { fileURLToPath } from 'node:url';
import { buildApp } from '../../support/app.js';
import { editingProgramOf } from './program.js';

function writeCard({ view, lazy, key }) {
  const input = (name, owner, value) =>
    `<input size="3" data-field="${name}" data-owner=${owner} $bind${lazy[name] ? '.lazy' : ''}=${value}>`;
  const card = (id, bound, lines) =>
    `<div class="card" data-id=${id}><b>::</b><input type="checkbox" data-field="done" data-owner=${id} $bind=${bound('done')}>` +
    `${input('name', id, bound('name'))}${input('note', id, bound('note'))}${lines}</div>`;
  if (view === 'template') {
    const lines = `<tpl for="lines">${input('text', '"{letter}"', '"{text}"')}</tpl>`;
    return `() => template('${card('"{letter}"', (name) => `"{${name}}"`, lines)}')`;
  }
  const hole = (code) => `\${${code}}`;
  const line = `(line, at) => html\`${input('text', hole('line.letter'), hole("field(cards, index(), 'lines', at(), 'text')"))}\``;
  const lines = hole(`list(field(cards, index(), 'lines'), ${line}, { key: ${JSON.stringify(key)} })`);
  return `(cards) => (card, index) => html\`${card(hole('card.letter'), (name) => hole(`field(cards, index(), '${name}')`), lines)}\``;
}

export const editingCodeOf = (seed) => writeCard(editingProgramOf(seed).app);

/** A module whose `start(seed)` shows the app of one of these seeds. */
export function buildEditingPrograms(seeds, compiler, options) {
  const main = `
    import { field, html, list, template } from 'quoin';
    import { startBoard } from ${JSON.stringify(fileURLToPath(new URL('board.js', import.meta.url)))};
    const views = { ${seeds.map((seed) => `${seed}: ${editingCodeOf(seed)}`).join(',\n')} };
    export const start = (seed) => startBoard(seed, views[seed]);`;
  return buildApp({ 'main.js': main }, compiler === 'plug-in' && {}, options);
}
