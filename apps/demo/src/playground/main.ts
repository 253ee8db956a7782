import { type Child, Format, html, type Signal } from 'quoin';
import { heading, showPage } from '../shell.ts';
import { checked, data, found, hints, json, matches, result, selector, source } from './result.ts';
import sources from './sources.ts';
import './playground.css';

function field(label: string, tag: string, bind: Signal<string>, fault: Signal<string>, hint = () => ''): Child {
  const id = label.toLowerCase();
  const control = { tag, id, bind, cls: 'control', spellcheck: false, autocapitalize: 'off' };
  const text = () => fault.value || hint();
  return [
    { tag: 'label', htmlFor: id, text: label },
    { ...control, 'aria-invalid': () => !!fault.value, 'aria-describedby': `${id}-fault` },
    { id: `${id}-fault`, role: 'status', children: () => text() && { tag: 'pre', cls: 'notice', text } },
  ];
}

const inputs = [
  field('Template', 'textarea', source, checked.fault, () => hints.value.join('\n')),
  field('JSON', 'textarea', json, data.fault),
];
const outputs = [
  field('Selector', 'input', selector, matches.fault),
  html`<p class="hint" id="count" role="status">${() => Format.plural(found.value.length, 'match', 'matches')}</p>`,
  result,
];
const lead = 'Change the template or its data and see the result. Type a selector to light up what it matches.';

showPage(
  [heading('Playground', lead), { cls: 'playground', children: [{ children: inputs }, { children: outputs }] }],
  sources,
);
