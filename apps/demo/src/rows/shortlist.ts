import { animated, type Child, DropTarget, list, sortable, template } from 'quoin';
import { removing } from '../removal.ts';
import { addToShortlist, type Country, countries, shortlisted } from './country-data.ts';

const entry = template(
  `<li tabindex="0"><span><img class="flag" loading="lazy" src="{flag}" alt=""> {name}</span>
  <button class="drop quiet" aria-label="Take {name} off the shortlist">✕</button></li>`,
);

const chosen = () => shortlisted.value.flatMap((code) => countries.get(code) ?? []);
const takeOff = ({ code }: Country) => (shortlisted.value = shortlisted.value.filter((each) => each !== code));
const takeDrops = (el: HTMLElement) =>
  void new DropTarget(el, {
    overClass: 'over',
    notifyDrop: (_source, _e, { record }) => addToShortlist([(record as Country).code]),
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
  on: { 'click .drop': removing(takeOff, 'h2') },
  children: [
    { tag: 'h2', tabindex: -1, text: 'Shortlist' },
    {
      tag: 'ul',
      'aria-label': 'Shortlist',
      ref: [sortable(shortlisted), animated()],
      children: list(chosen, entry, { key: 'code' }),
    },
    { tag: 'p', cls: 'hint', text: hint },
  ],
};
