import { animated, type Child, DropTarget, list, type ReadonlySignal, signal, template, withRow } from 'quoin';
import type { Country } from './countries.ts';

const codes = signal<string[]>([]);

const entry = template(
  `<li><span><img class="flag" loading="lazy" src="{flag}" alt=""> {name}</span>
  <button class="quiet" aria-label="Take {name} off the shortlist">✕</button></li>`,
);

/** A panel that takes the countries that are dropped on it. */
export function shortlist(countries: ReadonlySignal<Country[]>): Child {
  const chosen = () => codes.value.flatMap((code) => countries.value.filter((country) => country.code === code));
  const takeDrops = (el: HTMLElement) =>
    void new DropTarget(el, {
      overClass: 'over',
      notifyDrop(_source, _e, { record }) {
        codes.value = [...new Set([...codes.value, (record as Country).code])];
      },
    });
  const hint = { tag: 'p', cls: 'hint', text: 'Drag a row here by its grip, or press Space on the grip.' };

  return {
    tag: 'section',
    cls: 'panel shortlist',
    'aria-label': 'Shortlist',
    ref: takeDrops,
    on: {
      'click button': withRow(({ code }: Country) => (codes.value = codes.value.filter((each) => each !== code))),
    },
    children: [
      { tag: 'h2', text: 'Shortlist' },
      { tag: 'ul', ref: animated(), children: list(chosen, entry, { key: 'code' }) },
      () => !chosen().length && hint,
    ],
  };
}
