import { animated, type Child, DropTarget, list, sortable, subset, template } from 'quoin';
import { deleting } from '../items.ts';
import { createUndo } from '../undo.ts';
import { type Country, countries, shortlisted } from './country-data.ts';

const entry = template(
  `<li tabindex="0"><span><img class="flag" loading="lazy" src="{flag}" alt=""> {name}</span>
  <button class="drop quiet" aria-label="Take {name} off the shortlist">✕</button></li>`,
);

export const takingOff = createUndo(
  (code: string) => (shortlisted.value = shortlisted.value.filter((each) => each !== code)),
);
const codes = subset(shortlisted, { where: (code) => !takingOff.going.value.has(code) });
const chosen = () => codes.value.flatMap((code) => countries.get(code) ?? []);
export function addToShortlist({ code }: Country): void {
  takingOff.spare(code);
  shortlisted.value = [...new Set([...shortlisted.value, code])];
}
const takeDrops = (el: HTMLElement) =>
  void new DropTarget(el, {
    overClass: 'over',
    notifyDrop: (_source, _e, { record }) => addToShortlist(record as Country),
  });

const hint = () =>
  `${chosen().length ? 'Drag an entry to reorder it.' : 'Drag a row here by its grip.'} With a finger, hold it first. ` +
  'With the keyboard, press Space on it, then an arrow key, and Space again.';

/** A panel that takes the countries that are dropped on it. */
export const shortlist: Child = {
  tag: 'section',
  cls: 'panel shortlist',
  'aria-label': 'Shortlist',
  ref: takeDrops,
  on: { 'click .drop': deleting(({ code }: Country) => takingOff.putOff(code), 'h2') },
  children: [
    { tag: 'h2', tabindex: -1, text: 'Shortlist' },
    {
      tag: 'ul',
      'aria-label': 'Shortlist',
      ref: [sortable(codes), animated()],
      children: list(chosen, entry, { key: 'code' }),
    },
    { tag: 'p', cls: 'hint', text: hint },
  ],
};
