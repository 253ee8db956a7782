// A seed gives a table that a server searches, sorts and pages, and a history of pages, saves and other clients' changes.
import { randomFrom } from '../random.js';
import { microtasks } from './history.js';
import { check } from './ledger.js';

const STEP_COUNT = 90;

const byScore = (a, b) => a.score - b.score || a.serial - b.serial;

function createServer(app, { below, times }) {
  const rows = new Map();
  let clock = 0;
  let serial = 0;
  function put(id, changes) {
    rows.set(id, { ...rows.get(id), ...changes, id, version: ++clock });
    return { ...rows.get(id) };
  }
  const add = (row) => put(++serial, { score: below(50), group: below(4) ? 0 : 1, note: '', ...row, serial });
  times(20 + below(40), () => add({}));
  const found = (group) => [...rows.values()].filter((row) => row.group === group).sort(byScore);

  function read(group, { offset, cursor }) {
    const all = found(group);
    const rest = app.by === 'cursor' ? all.filter((row) => !cursor || byScore(row, cursor) > 0) : all.slice(offset);
    const page = { rows: structuredClone(rest.slice(0, app.pageSize)), total: app.hasTotal ? all.length : undefined };
    return app.by === 'cursor' && rest.length > app.pageSize ? { ...page, cursor: page.rows.at(-1) } : page;
  }

  function save({ type, key, changes }) {
    if (type === 'add') return add(changes);
    if (!rows.has(key)) throw new Error('404');
    return type === 'remove' ? void rows.delete(key) : put(key, changes);
  }
  return { rows, add, found, read, save };
}

/** Requests are worked on at one step, and answered at another. */
function createLine({ below, chance }) {
  const [requests, replies] = [[], []];
  const takeFrom = (queue) => queue.splice(below(queue.length), 1)[0];
  return {
    send: (work) => new Promise((resolve, reject) => requests.push({ work, resolve, reject })),
    work(failureRate) {
      const { work, resolve, reject } = takeFrom(requests) ?? {};
      if (!work) return;
      try {
        if (chance(failureRate)) throw new Error('500');
        const answer = work();
        replies.push(() => resolve(answer));
      } catch (error) {
        replies.push(() => reject(error));
      }
    },
    answer: () => takeFrom(replies)?.(),
    isIdle: () => !requests.length && !replies.length,
  };
}

export async function playPaging(seed, { collection, effect, paged, signal }) {
  const random = randomFrom(seed);
  const { below, chance, pick, oneOf } = random;
  const app = {
    by: pick(['offset', 'offset', 'cursor']),
    hasTotal: chance(0.6),
    hasVersion: seed % 2 === 0,
    pageSize: pick([3, 5, 10]),
    others: pick([false, 'add', 'add and remove']),
  };
  const server = createServer(app, random);
  const line = createLine(random);
  const group = signal(0);
  /** The keys of the rows that someone has edited or removed. */
  const touched = new Set();
  const save = (change) => line.send(() => touched.add(change.key) && server.save(change));
  const rows = collection([], { key: 'id', version: app.hasVersion ? 'version' : undefined, save, onError() {} });
  let found;
  const stop = effect(() => {
    found = paged(rows, (request) => {
      const wanted = group.value;
      return line.send(() => server.read(wanted, request));
    });
  });
  /** The rows that have been in the search's result since it started, and that the user has left alone. */
  let mustShow = new Set(server.found(0).map(({ id }) => id));
  let maySkip = false;
  let count = 0;
  const log = [];

  function toShownRow(act) {
    const row = pick(found.rows.value);
    if (row) act(row.id);
  }
  const steps = {
    work: [10, () => line.work(0.1)],
    answer: [10, line.answer],
    more: [6, found.more],
    note: [2, () => toShownRow((id) => rows.update(id, { note: `${++count}` }))],
    move: [2, () => toShownRow((id) => rows.update(id, chance(0.5) ? { score: below(50) } : { group: below(2) }))],
    remove: [3, () => toShownRow(rows.remove)],
    add: [1, () => found.add({ score: below(50), group: group.value, note: '' })],
    reload: [chance(0.3) && 1, found.reload],
    search: [
      chance(0.3) && 1,
      () => {
        group.value = 1 - group.value;
        mustShow = new Set(server.found(group.value).map(({ id }) => id));
        maySkip = false;
      },
    ],
    otherAdds: [app.others && 2, () => server.add({})],
    otherRemoves: [
      app.others === 'add and remove' && 2,
      () => {
        const id = pick([...server.rows.keys()]);
        server.rows.delete(id);
        touched.add(id);
        // An offset cannot know of this.
        maySkip = app.by === 'offset';
      },
    ],
  };

  async function settle() {
    for (await microtasks(); !line.isIdle(); await microtasks()) [line.work(0), line.answer()];
  }

  try {
    for (let step = 0; step < STEP_COUNT; step++) {
      const name = oneOf(...Object.entries(steps).map(([each, [weight]]) => [weight, () => each]));
      log.push(name);
      steps[name][1]();
      await microtasks();
      const ids = found.rows.value.map(({ id }) => id);
      check(new Set(ids).size === ids.length, `A row is shown twice: ${ids}`);
      check(
        found.rows.value.every((row) => row === rows.get(row.id)),
        "A row is not the collection's",
      );
    }
    await settle();
    // A reload may be pausing for saves.
    if (found.loading.value) found.reload();
    for (let turn = 0; found.loading.value || found.hasMore.value; turn++) {
      check(turn < 200, 'The pages never end');
      found.more();
      await settle();
    }
    const shown = found.rows.value;
    const isLeftAlone = ({ id }) => mustShow.has(id) && !touched.has(id);
    const [wanted, got] = [server.found(group.value), shown].map((all) => all.filter(isLeftAlone).map(({ id }) => id));
    if (!maySkip) check(`${got}` === `${wanted}`, `It shows ${got}, and not ${wanted}`);
    for (const { id, note, score } of shown) {
      const row = server.rows.get(id);
      check(row ? row.note === note && row.score === score : app.others === 'add and remove', `${id} is out of date`);
    }
    const { value: total } = found.total;
    check(
      app.hasTotal ? total >= shown.length : total === undefined,
      `The total is ${total}, of ${shown.length} shown`,
    );
  } catch (error) {
    error.message = `Seed ${seed}, ${JSON.stringify(app)}, after ${log.join(' ')}: ${error.message}`;
    throw error;
  } finally {
    stop();
  }
}
