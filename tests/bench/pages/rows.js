// Runs in the page: the nine keyed operations, on whichever app it is given.

const WORDS = [
  ['quiet', 'rapid', 'narrow', 'bright', 'hollow', 'gentle', 'sturdy'],
  ['amber', 'grey', 'olive', 'navy', 'coral'],
  ['ladder', 'kettle', 'harbour', 'pencil', 'meadow', 'lantern'],
];

let nextId = 1;

/** Rows as they come from JSON. */
export function makeRows(count) {
  const make = (id) => ({ id, label: WORDS.map((words) => words[id % words.length]).join(' ') });
  return JSON.parse(JSON.stringify(Array.from({ length: count }, () => make(nextId++))));
}

export function drive(app, host) {
  const body = host.querySelector('tbody');
  /** What the page should show. */
  let expected = [];
  let selected;

  // Each step does the bookkeeping, and gives the call to be timed.
  const fill = (method, count) => {
    const data = makeRows(count);
    expected = (method === 'set' ? [] : expected).concat(structuredClone(data));
    return () => app[method](data);
  };
  const click = (index, selector) => {
    const el = body.rows[index].querySelector(selector);
    return () => el.click();
  };
  const steps = {
    update() {
      for (let index = 0; index < expected.length; index += 10) expected[index].label += ' !!!';
      return app.update;
    },
    select(turn) {
      selected = expected[turn].id;
      return click(turn, '.label');
    },
    swap() {
      [expected[1], expected[998]] = [expected[998], expected[1]];
      return app.swap;
    },
    remove() {
      expected.splice(4, 1);
      return click(4, '.icon');
    },
  };

  /** Rows to start from, turns to average over, and the step. */
  const operations = {
    'create 1,000': [0, 1, () => fill('set', 1000)],
    'create 10,000': [0, 1, () => fill('set', 10_000)],
    replace: [1000, 1, () => fill('set', 1000)],
    'update every tenth': [1000, 4, steps.update],
    select: [1000, 10, steps.select],
    swap: [1000, 7, steps.swap],
    remove: [1000, 7, steps.remove],
    append: [1000, 1, () => fill('append', 1000)],
    clear: [1000, 1, () => fill('set', 0)],
  };

  function time(call) {
    const start = performance.now();
    call();
    app.flush?.();
    const script = performance.now() - start;
    host.offsetHeight;
    return { script, total: performance.now() - start };
  }

  function check(name) {
    const shown = [...body.rows].map(
      (row) => `${row.className}|${row.textContent}|${row.querySelectorAll('*').length}`,
    );
    const wanted = expected.map(({ id, label }) => `${id === selected ? 'danger' : ''}|${id}${label}|7`);
    if (shown.join() !== wanted.join()) throw new Error(`The page is wrong after "${name}"`);
  }

  function measure(name) {
    const [count, turns, step] = operations[name];
    time(fill('set', count));
    gc();
    const times = Array.from({ length: turns }, (_, turn) => time(step(turn)));
    check(name);
    time(fill('set', 0));
    const mean = (part) => times.reduce((sum, each) => sum + each[part], 0) / turns;
    return { script: mean('script'), total: mean('total') };
  }

  const names = Object.keys(operations);
  return {
    names,
    measure,
    /** It needs no layout, which takes most of the time. */
    warmUp() {
      host.hidden = true;
      for (let round = 0; round < 3; round++) names.forEach(measure);
      host.hidden = false;
    },
    hold(count) {
      host.hidden = count > 0;
      time(() => app.set(makeRows(count)));
    },
  };
}
