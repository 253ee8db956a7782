// A user who types, ticks, drags and filters at random, while the app writes too. A plain model says what must come of it.
import fc from 'fast-check';
import { useBrowser } from '../support/browser.js';

const tab = useBrowser();
const { run, press, pointOf } = tab;

const COLUMNS = ['left', 'right'];
const first = () =>
  [...'abcdef'].map((id, at) => ({ id, column: COLUMNS[at % 2], name: id, qty: at + 1, done: false, tags: null }));

/** Runs in the page: two columns that filter one array, and a form on a record that the app loads. */
function showApp(firstRows, columns, isSlow) {
  const rows = signal(firstRows);
  const [hidesDone, draft, clicks] = [signal(false), signal(null), signal(0)];
  const saves = [];
  const waiting = new Set();
  const put = ({ id }, changes) =>
    (rows.value = rows.value.map((row) => (row.id === id ? { ...row, ...changes } : row)));
  function onEdit(row, changes) {
    if (changes.qty === null) return;
    if (!isSlow || 'done' in changes) return put(row, changes);
    const write = sleep(25).then(() => waiting.delete(write) && put(row, changes));
    return waiting.add(write) && write;
  }
  const card = template(`<div id="{id}" style="height:40px"><b>::</b><input class="name" size="8" $bind="{name}">
    <input class="qty" type="number" style="width:70px" $bind.lazy="{qty}"><input class="done" type="checkbox" $bind="{done}">
    <input class="x" type="checkbox" value="x" $bind="{tags}"><input class="y" type="checkbox" value="y" $bind="{tags}"></div>`);
  const column = (name) => ({
    id: name,
    style: 'width:380px;height:300px',
    ref: sortable(rows, {
      group: 'board',
      onChange: ({ record }) =>
        (rows.value = rows.value.map((row) => (row === record ? { ...row, column: name } : row))),
    }),
    children: list(() => rows.value.filter((row) => row.column === name && !(hidesDone.value && row.done)), card, {
      key: 'id',
      onEdit,
    }),
  });
  const on = { click: () => clicks.value++, 'change .done': withRow(({ id, done }) => saves.push([id, done])) };
  const form = () => html`<input id="filter" type="checkbox" $bind=${hidesDone}>
    <input id="draft" title=${clicks.value} $bind=${field(draft, 'name')}>`;
  mount({ on, children: [form, { style: 'display:flex', children: columns.map(column) }] }, host);

  const read = ({ id, children: [, name, qty, ...boxes] }) => [
    id,
    name.value,
    qty.value,
    ...boxes.map((box) => box.checked),
  ];
  Object.assign(globalThis, { rows, draft });
  globalThis.look = async () => {
    await Promise.all(waiting);
    await sleep(0);
    return JSON.stringify({
      data: columns.map((name) => rows.value.filter((row) => row.column === name && !(hidesDone.value && row.done))),
      all: rows.value.toSorted((a, b) => a.id.localeCompare(b.id)),
      page: columns.map((name) => [...$(`#${name}`).children].map(read)),
      draft: [draft.value, $('#draft').value],
      saves,
    });
  };
}

const shownIn = (model, column) => model.rows.filter((row) => row.column === column && !(model.hidesDone && row.done));

function expected(model) {
  const data = COLUMNS.map((column) => shownIn(model, column));
  const cells = ({ id, name, qty, done, tags }) => [
    id,
    name,
    `${qty}`,
    done,
    ...[...'xy'].map((tag) => !!tags?.includes(tag)),
  ];
  return {
    data,
    all: model.rows.toSorted((a, b) => a.id.localeCompare(b.id)),
    page: data.map((rows) => rows.map(cells)),
    draft: [model.draft, `${model.draft?.name ?? ''}`],
    saves: model.saves,
  };
}

const type = (text) => tab.page.keyboard.type(text);
const enter = (selector) => tab.page.focus(selector).then(() => press('End'));

/** Each does something to the page and the same to the model. `row` and `other` are shown. */
const STEPS = {
  async type(_model, { row, text }) {
    await enter(`#${row.id} .name`);
    await type(text);
    row.name += text;
  },
  async retype(_model, { row, number }) {
    await enter(`#${row.id} .qty`);
    await press(...Array(`${row.qty}`.length).fill('Backspace'));
    if (number % 3) await type(`${(row.qty = number)}`);
    await press('Tab');
  },
  async tick(model, { row }) {
    await tab.page.click(`#${row.id} .done`);
    model.saves.push([row.id, (row.done = !row.done)]);
  },
  async tag(_model, { row, number }) {
    for (const tag of number % 2 ? 'xy' : 'y') {
      await tab.page.click(`#${row.id} .${tag}`);
      row.tags = row.tags?.includes(tag) ? row.tags.filter((each) => each !== tag) : [...(row.tags ?? []), tag];
    }
  },
  async drag(model, { row, other, number }) {
    const isAfter = number % 2;
    const shown = shownIn(model, other.column);
    if (row === other || shown[shown.indexOf(other) + (isAfter ? 1 : -1)] === row) return;
    await tab.drag(`#${row.id} b`, await pointOf(`#${other.id}`, 0.9, isAfter ? 0.8 : 0.2));
    model.rows.splice(model.rows.indexOf(row), 1);
    model.rows.splice(model.rows.indexOf(other) + isAfter, 0, Object.assign(row, { column: other.column }));
  },
  async filter(model) {
    await tab.page.click('#filter');
    model.hidesDone = !model.hidesDone;
  },
  async write(model, { row, text, number }) {
    Object.assign(row, { name: text, qty: number, done: false });
    if (number % 2) model.rows.reverse();
    await run((next) => void (rows.value = next), model.rows);
  },
  async load(model, { text, number }) {
    await enter('#draft');
    await type(text);
    model.draft = [null, { name: number }, { name: text }][number % 3];
    await run((next) => void (draft.value = next), model.draft);
    await press('Tab');
  },
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), 'tick', 'drag'),
  picks: fc.tuple(fc.nat(59), fc.nat(59)),
  text: fc.stringMatching(/^[a-z]{1,4}$/),
  number: fc.integer({ min: 1, max: 99 }),
});

test.each([1, 2, 3, 4])('data and page agree with the model after each step (seed %i)', async (seed) => {
  const model = { rows: first(), hidesDone: false, draft: null, saves: [] };
  await run(showApp, model.rows, COLUMNS, seed % 2 === 0);
  const done = [];
  for (const { name, picks, ...values } of fc.sample(fc.noBias(step), { seed, numRuns: 30 })) {
    const shown = COLUMNS.flatMap((column) => shownIn(model, column));
    const [row, other] = picks.map((pick) => shown[pick % shown.length]);
    done.push(`${name} ${row?.id}`);
    await STEPS[row ? name : 'filter'](model, { row, other, ...values });
    expect(JSON.parse(await run(() => look())), done.join(', ')).toEqual(expected(model));
  }
});
