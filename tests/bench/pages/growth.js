// Runs in the page: how Quoin's own times grow with the number of rows.
import { collection, list, mount, paged, selection, signal, template, windowed } from 'quoin';
import { makeRows } from './rows.js';

const row = template('<tr aria-selected="{selected}"><td>{id}</td><td>{label}</td></tr>');
const table = (children) => ({ tag: 'table', children: { tag: 'tbody', children } });
const frame = () => new Promise(requestAnimationFrame);

function time(call) {
  const start = performance.now();
  call();
  return performance.now() - start;
}

function shuffled(rows) {
  const result = [...rows];
  for (let index = result.length - 1, seed = 1; index > 0; index--) {
    seed = (seed * 48_271) % 2_147_483_647;
    const other = seed % (index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}

/** Script time. The table is never laid out, as it is gone before the next frame. */
globalThis.growth = (count) => {
  const data = makeRows(count);
  const label = signal('');
  data[count / 2].label = label;
  const rows = signal([]);
  const selected = signal(null);
  const unmount = mount(table(list(rows, row, { key: 'id', marks: { selected } })), 'host');
  const show = (next) => {
    gc();
    const taken = time(() => (rows.value = next));
    const shown = [...document.querySelectorAll('td:first-child')].map((cell) => cell.textContent);
    if (shown.join() !== next.map(({ id }) => id).join()) throw new Error('The page is wrong');
    return taken;
  };
  const create = show(data);
  const writes = time(() => {
    for (let turn = 0; turn < 5000; turn++) label.value = `${turn}`;
  });
  const marking = time(() => {
    for (let turn = 1; turn <= 20; turn++) selected.value = data[(count / 20) * turn - 1].id;
  });
  if (document.querySelector('[aria-selected=true]').nextSibling) throw new Error('The wrong row is marked');
  const result = { create, 'a signal in one row': writes / 5000, 'move a mark': marking / 20, clear: show([]) };
  show(data);
  result.reverse = show(data.toReversed());
  result.shuffle = show(shuffled(data));
  result['clear after a shuffle'] = show([]);
  unmount();
  return result;
};

globalThis.windowing = async (count) => {
  const data = makeRows(count);
  gc();
  await frame();
  const start = performance.now();
  const view = windowed(data, row, { key: 'id', rowHeight: 22, marks: { selected: null } });
  const unmount = mount({ id: 'box', style: 'height:600px;overflow:auto', children: table(view) }, 'host');
  // A task queued from a frame's callback runs after that frame is painted.
  await frame();
  await new Promise((resolve) => setTimeout(resolve));
  const firstPaint = performance.now() - start;
  view.scrollTo(count / 2);
  const box = document.getElementById('box');
  let steps = 0;
  for (let turn = 0; turn < 20; turn++) {
    await frame();
    steps += time(() => {
      box.scrollTop += 300;
      box.dispatchEvent(new Event('scroll'));
      box.offsetHeight;
    });
  }
  if (box.querySelectorAll('tr')[1].firstChild.textContent < data[count / 2 + 200].id)
    throw new Error('It did not scroll');
  unmount();
  return { 'first paint': firstPaint, 'scroll step': steps / 20 };
};

globalThis.selecting = async (count) => {
  const data = makeRows(count);
  const picked = selection(data, { key: 'id' });
  const view = windowed(data, row, {
    key: 'id',
    rowHeight: 22,
    marks: { selected: picked.keys, active: picked.active },
  });
  const unmount = mount(
    { id: 'box', role: 'grid', style: 'height:600px;overflow:auto', ref: picked.ref, children: table(view) },
    'host',
  );
  const press = (init) => document.getElementById('box').dispatchEvent(new KeyboardEvent('keydown', init));
  const mean = async (turns, call, undo) => {
    let sum = 0;
    for (let turn = 0; turn < turns; turn++) {
      undo?.();
      await frame();
      sum += time(call);
    }
    return sum / turns;
  };
  const turns = count > 100_000 ? 2 : 8;
  const times = {
    'a Set of the keys': await mean(turns, () => new Set(data.map(({ id }) => id))),
    'select all': await mean(
      turns,
      () => press({ key: 'a', ctrlKey: true }),
      () => (picked.all.value = false),
    ),
  };
  let presses = 0;
  picked.active.value = data[count / 2].id;
  times['move the cursor'] = await mean(41, () => press({ key: ++presses % 2 ? 'ArrowDown' : 'ArrowUp' }));
  if (picked.keys.value.size !== count || picked.active.value === data[count / 2].id)
    throw new Error('The keys did nothing');
  unmount();
  return times;
};

/** Script time of the page of 50 that brings a scrolled window to `count` rows. */
globalThis.paging = async (count) => {
  const data = makeRows(count);
  const turns = count > 100 ? 3 : 20;
  let sum = 0;
  for (let turn = 0; turn < turns; turn++) {
    const found = paged(collection([], { key: 'id' }), ({ offset }) => ({ rows: data.slice(offset, offset + 50) }));
    const view = windowed(found.rows, row, { rowHeight: 22, marks: { selected: selection(found.rows).keys } });
    const unmount = mount({ style: 'height:600px;overflow:auto', children: table(view) }, 'host');
    for (let page = 1; page < count / 50; page++) await found.more();
    view.scrollTo(count);
    await frame();
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    await found.more();
    sum += performance.now() - start;
    if (found.rows.value.length !== count) throw new Error('The page did not come');
    unmount();
  }
  return { 'the last page': sum / turns };
};
