// A seed gives an app with two collections, their servers, and a history of changes, answers, feeds, loads and outages.
import { randomFrom } from '../random.js';
import { check, createLedger } from './ledger.js';
import { createServer } from './server.js';

/** Lets promises settle, with no timer. */
export async function microtasks() {
  for (let turn = 0; turn < 40; turn++) await undefined;
}

function appOf({ chance, pick }, seed) {
  const feed = pick(['rows', 'rows', 'changed', false, false]);
  return {
    hasVersion: seed % 2 === 0,
    /** How the app picks the key of a new row. The server gives its own, unless the keys are `kept`. */
    keys: pick(['kept', 'max+1', 'max+1', 'temporary', 'none']),
    answers: pick(['row', 'row', 'version', 'key', 'nothing']),
    feed,
    loads: pick([false, 'polls', 'polls', 'searches', feed && 'in the feed']),
    hasOtherClients: chance(0.7),
    hasOutages: chance(0.4),
    parallel: pick([1, 2, 20, 20]),
    isLazy: chance(0.5),
  };
}

/**
 * `quoin` has the library's exports, and `setOnline` tells the library of an outage. `rowCount` sets the size of the first table.
 * The user's and other clients' `flag` has few values, so that one may come back.
 */
export function historyOf(seed, { batch, collection, field }, setOnline, rowCount) {
  const random = randomFrom(seed);
  const { chance, pick, below, times, oneOf } = random;
  const app = appOf(random, seed);
  const ledger = createLedger(app);
  const line = { isOnline: true };
  const results = [];
  const log = [];
  let count = 0;
  let hasLostAnswer = false;
  const fraction = () => below(100) / 100;
  const newRow = () => ({
    tag: `r${count++}`,
    group: below(2),
    title: '',
    note: '',
    flag: 0,
    address: { city: '', zip: '' },
  });

  const tables = [rowCount ?? pick([0, 3, 5]), 2].map((size, index) => {
    const first = times(size, (place) => ({ ...newRow(), id: index * 5000 + place + 1, version: 0 }));
    const server = createServer(app, structuredClone(first), ledger, line);
    const rows = collection(first, {
      key: 'id',
      version: app.hasVersion ? pick(['version', (row) => row.version]) : undefined,
      parallel: app.parallel,
      confirmLeave: false,
      save: (change) => server.save(change),
      onError: (error, change) => ledger.onError(server, error, change),
    });
    /** `mustShow` has the tags of the rows that the user has added, and that nothing may have taken off the page. */
    return { rows, server, group: undefined, mustShow: new Set(), removedRows: [] };
  });
  /** The tags of the records that the user or another client has removed or moved. */
  const mayBeHidden = new Set();
  const mayHide = (tag) => mayBeHidden.add(tag) && tables.map(({ mustShow }) => mustShow.delete(tag));

  /** Most faults need two changes to one row, so the last rows are picked most. */
  const pickRow = (all) => pick(chance(0.7) ? all.slice(-3) : all);
  const onPage = (act) => (table) => {
    const row = pickRow(table.rows.value);
    return row && act(table, row);
  };
  const onServer = (act) => (table) => {
    const row = pickRow([...table.server.rows.values()]);
    return row && act(table, row);
  };
  function wish(row, path) {
    const value = `${row.tag}:${chance(0.15) ? 'bad' : ''}${count++}`;
    ledger.wish(row.tag, path, value);
    return value;
  }

  function keyFor({ rows }) {
    const nextKey = Math.max(0, ...rows.value.map(({ id }) => id)) + 1;
    // If a key is used again, nothing but the version of the add's answer can tell a late feed's row from the new record.
    if (app.keys === 'kept')
      return !app.feed || (app.hasVersion && /row|version/.test(app.answers)) ? nextKey : 10_000 + count;
    return { 'max+1': nextKey, temporary: [...'tuv', `t${count}`].find((key) => !rows.get(key)) }[app.keys];
  }
  function add({ rows, mustShow }, row) {
    ledger.add(row.tag);
    results.push(rows.add(row));
    if (app.keys !== 'kept' || !app.feed) mustShow.add(row.tag);
    return row.tag;
  }
  function load(table) {
    const group = (table.group = app.loads === 'searches' ? pick([0, 1, undefined]) : undefined);
    if (app.loads === 'in the feed') table.server.feedAll();
    else results.push(table.rows.load(table.server.poll(group)));
    return `${group}`;
  }
  function switchLine() {
    setOnline((line.isOnline = !line.isOnline));
    for (const { server } of line.isOnline ? [] : tables) if (server.cutOff()) hasLostAnswer = true;
    return `${line.isOnline}`;
  }

  const others = app.hasOtherClients;
  const NETWORK = {
    work: [7, ({ server }) => server.work(fraction(), chance(0.12))],
    answer: [6, ({ server }) => server.answer(fraction())],
    deliver: [app.feed && 7, ({ server, rows }) => server.deliver(rows)],
    readPoll: [app.loads && 2, ({ server }) => server.readPoll(fraction())],
    landPoll: [app.loads && 1, ({ server }) => server.landPoll(fraction())],
  };
  const steps = {
    ...NETWORK,
    title: [3, onPage(({ rows }, row) => results.push(rows.update(row.id, { title: wish(row, 'title') })) && row.tag)],
    flag: [2, onPage(({ rows }, row) => results.push(rows.update(row.id, { flag: below(3) })) && row.tag)],
    address: [
      3,
      onPage(({ rows }, row) => {
        const path = pick(['city', 'zip']);
        return (field(rows.row(row.id), 'address', path).value = wish(row, path));
      }),
    ],
    add: [3, (table) => add(table, app.keys === 'none' ? newRow() : { ...newRow(), id: keyFor(table) })],
    remove: [
      2,
      onPage(({ rows, server, removedRows }, row) => {
        ledger.remove(server, row.tag);
        mayHide(row.tag);
        results.push(rows.remove(row.id));
        removedRows.push(row);
        return row.tag;
      }),
    ],
    putBack: [
      app.keys === 'kept' && 1,
      (table) => {
        const row = table.removedRows.pop();
        return row && !table.rows.get(row.id) && add(table, row);
      },
    ],
    otherEdits: [
      others && 2,
      onServer(
        ({ server }, row) => server.put(row.id, chance(0.5) ? { flag: below(3) } : { title: `theirs${count++}` }).tag,
      ),
    ],
    otherAdds: [others && 1, ({ server }) => server.put(server.newId(), newRow()).tag],
    otherRemoves: [
      others && 1,
      onServer(({ server }, { id, tag }) => {
        ledger.lose(tag);
        mayHide(tag);
        server.remove(id);
        return tag;
      }),
    ],
    load: [app.loads && 1, load],
    switchLine: [app.hasOutages && 1, switchLine],
  };

  /** Takes one of some steps. `from` has the tables that are in use. */
  function take(choices, from) {
    const table = chance(0.7) ? from[0] : pick(from);
    const name = oneOf(...Object.entries(choices).map(([each, [weight]]) => [weight, () => each]));
    log.push(`${name}${tables.indexOf(table) || ''}`);
    const subject = choices[name][1](table);
    if (typeof subject === 'string') log.push(`(${subject})`);
  }

  function checkStep() {
    ledger.checkStep();
    for (const { rows, mustShow } of app.loads === 'searches' || app.loads === 'in the feed' ? [] : tables) {
      const shown = new Set(mustShow.size ? rows.value.map(({ tag }) => tag) : []);
      for (const tag of mustShow) check(shown.has(tag) || ledger.hasFailed(tag), `The added ${tag} has vanished`);
    }
  }

  async function drain() {
    for (let turn = 0; !tables.every(({ server }) => server.isIdle); turn++) {
      check(turn < 20_000, 'It never settles');
      const busy = tables.filter(({ server }) => !server.isIdle);
      take({ ...NETWORK, readPoll: [1, NETWORK.readPoll[1]], landPoll: [1, NETWORK.landPoll[1]] }, busy);
      await microtasks();
      checkStep();
    }
  }

  function checkPage({ rows, server, group }) {
    const print = ({ id, tag, title, note, flag, address }) =>
      `${id} ${tag} ${title} ${note.trim()} ${flag} ${address.city} ${address.zip}`;
    const shown = rows.value.map(print);
    const wanted = [...server.rows.values()];
    for (const row of shown)
      check(wanted.map(print).includes(row), `The page has "${row}", and the server: ${wanted.map(print)}`);
    for (const row of wanted)
      check(row.group !== (group ?? row.group) || shown.includes(print(row)), `The page lacks "${print(row)}"`);
    check(!rows.saving.value.size, 'Changes are still unsaved');
  }

  return {
    app,
    tables,
    random,
    ledger,
    log,
    mayHide,
    mayBeHidden,
    /** `more` has further steps, of which none is taken in a batch. They may use both tables. */
    async step(more) {
      const from = more ? tables : [tables[0]];
      if (chance(0.15)) batch(() => times(4, () => take(steps, from)));
      else take({ ...steps, ...more }, from);
      await microtasks();
      checkStep();
    },
    async settle() {
      if (!line.isOnline) switchLine();
      await microtasks();
      await drain();
      // With no feed, only a load can tell what the user's own answers have not.
      // And with no version, two polls that are read out of order look the same as another client's change.
      const isInDoubt = !app.hasVersion && tables.some(({ server }) => server.hasReadOutOfOrder);
      if (!app.feed && (others || hasLostAnswer || isInDoubt))
        for (const { rows, server, group } of tables) results.push(rows.load(server.poll(group)));
      await drain();
      let isResolved = false;
      Promise.all(results).then(() => (isResolved = true));
      await microtasks();
      check(isResolved, 'A call has not resolved');
      tables.forEach(checkPage);
      ledger.checkEnd(tables.map(({ server }) => server));
    },
  };
}
