// Runs in the page: a feed changes a sorted, filtered table, which is scrolled to its middle.
import { randomFrom } from '../../programs/random.js';

const STYLE =
  '.scroller{height:500px;overflow:auto}table{table-layout:fixed;width:600px;border-spacing:0}tr[data-id]{height:28px}';
const REPEATS = 30;
/** A slow entrant is repeated less often, for about this many milliseconds. */
const PATIENCE = 600;
const WARM_UP = 300;

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export function drive(app, host) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: STYLE }));
  const { below } = randomFrom(1);
  const newTotal = () => below(2 ** 30);
  const newOrder = (id) => ({
    id,
    customer: `Customer ${id % 5000}`,
    total: newTotal(),
    status: 0,
    note: '',
    isOpen: id % 5 > 0,
  });
  /** As they come from JSON. */
  const makeOrders = (count) => JSON.parse(JSON.stringify(Array.from({ length: count }, (_, id) => newOrder(id))));
  let orders = [];
  const note = (rows) => rows.map((row) => (orders[row.id] = row));
  const shownIds = () => app.shownIds?.() ?? Array.from(host.querySelectorAll('[data-id]'), (el) => +el.dataset.id);

  /** Checks what is shown, and gives some rows from the middle of that. */
  function check(name) {
    const wanted = orders.filter(({ isOpen }) => isOpen).sort((a, b) => b.total - a.total);
    const totals = shownIds().map((id) => app.get(id).total);
    const start = wanted.findIndex(({ total }) => total === totals[0]);
    if (totals.length < 10 || totals.some((total, index) => total !== wanted[start + index].total))
      throw new Error(`The rows are wrong after "${name}"`);
    return wanted.slice(start + (totals.length >> 1)).slice(0, 6);
  }

  function time(call) {
    const start = performance.now();
    call();
    return performance.now() - start;
  }

  const change = (rows) => app.change.bind(app, note(rows));
  const moved = (id) => ({ ...orders[id], total: newTotal() });
  /** Each gives the call, or calls, to be timed. */
  const OPERATIONS = {
    'change in view': ([{ id }], turn) => change([{ ...orders[id], status: turn + 1 }]),
    'move in view': (rows, turn) => change([{ ...rows[0], total: rows[turn % 2 ? 0 : 4].total - 1 }]),
    'add in view': (rows, turn) =>
      app.add.bind(app, note([{ ...newOrder(orders.length), isOpen: true, total: rows[0].total - turn - 1 }])),
    keystroke([{ id }]) {
      const input = host.querySelector(`[data-id="${id}"] input`);
      const [row] = note([{ ...orders[id], note: `${orders[id].note}x` }]);
      if (!input) return () => app.change([row]);
      input.focus({ preventScroll: true });
      return () => {
        input.value = row.note;
        input.dispatchEvent(new InputEvent('input', { bubbles: true }));
        if (app.get(id).note !== row.note) throw new Error('The data lacks what was typed');
      };
    },
    // Too quick to be timed alone. Half of these pass from one side of the view to the other.
    'move out of view': () => Array.from({ length: 10 }, () => change([moved(below(orders.length / 5 - 1) * 5 + 1)])),
    '1,000 moves': (_, turn) => change(Array.from({ length: 1000 }, (_, index) => moved(index * 97 + (turn % 97)))),
  };

  async function measure(count) {
    app.load([]);
    const loaded = makeOrders(count);
    orders = loaded.slice();
    await nextFrame();
    gc();
    const times = { load: time(() => app.load(loaded)) };
    await nextFrame();
    app.scrollTo(count * 0.4);
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    let rows = check('load');
    for (const [name, prepare] of Object.entries(OPERATIONS)) {
      let [sum, turns, calls] = [0, 0, 0];
      // A feed runs all the time, so its code is warm.
      for (const end = performance.now() + WARM_UP; performance.now() < end && turns < 200; )
        for (const call of [prepare(rows, turns++)].flat()) call();
      for (let repeat = 0; repeat < REPEATS && sum < PATIENCE; repeat++) {
        const due = [prepare(rows, turns++)].flat();
        await nextFrame();
        for (const call of due) sum += time(call);
        calls += due.length;
      }
      times[name] = sum / calls;
      document.activeElement.blur();
      await nextFrame();
      rows = check(name);
    }
    return times;
  }

  return {
    measure,
    /** Keeps rows in the page, and with `isLoaded` in the app too. */
    hold(count, isLoaded) {
      orders = makeOrders(count);
      app.load(isLoaded ? orders.slice() : []);
    },
    async churn(count) {
      for (let turn = 1; turn <= count; turn++) {
        app.change(note([moved(below(orders.length))]));
        if (turn % 10_000 === 0) await nextFrame();
      }
      check('many changes');
    },
  };
}
