// Runs in the page: a table with an input in each row is made, typed in, sorted and filtered.
import { select } from '../tables/select.js';
import { makeRows } from './rows.js';

const SEARCH = 'rapid';
const KEYSTROKES = 10;

const withNotes = (rows) => rows.map(({ id, label }) => ({ id, label, note: 'note' }));

export function drive(app, host) {
  // Only script is timed: to lay out so many inputs takes seconds, and the same for all.
  host.hidden = true;
  const body = host.querySelector('tbody');

  function time(call) {
    const start = performance.now();
    call();
    app.flush?.();
    return performance.now() - start;
  }

  function measure(count) {
    const data = withNotes(makeRows(count));
    const expected = structuredClone(data);
    let search = '';
    let isSorted = false;
    const times = {};

    function step(name, ...calls) {
      gc();
      times[name] = calls.reduce((sum, call) => sum + time(call), 0) / calls.length;
      const shown = Array.from(body.children, (row) => `${row.textContent}|${row.lastChild.firstChild.value}`);
      const wanted = select(expected, search, isSorted).map(({ id, label, note }) => `${id}${label}|${note}`);
      if (shown.join() !== wanted.join()) throw new Error(`The page is wrong after "${name}"`);
    }

    step('create', () => app.set(data));
    const input = body.children[count / 2].querySelector('input');
    const press = () => {
      input.value = expected[count / 2].note += 'x';
      input.dispatchEvent(new InputEvent('input', { bubbles: true }));
    };
    step('a keystroke', ...Array(KEYSTROKES).fill(press));
    if (app.rows()[count / 2].note !== input.value) throw new Error('The data lacks what was typed');
    step('sort', () => app.sort((isSorted = true)));
    step('a letter of a filter', ...Array.from(SEARCH, (letter) => () => app.filter((search += letter))));
    step('clear the filter', () => app.filter((search = '')));
    time(() => app.set([]));
    time(() => app.sort(false));
    return times;
  }

  return { measure, hold: (count) => void time(() => app.set(withNotes(makeRows(count)))) };
}
