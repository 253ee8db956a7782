// A plain server of rows for random tests of a collection. It works on requests, answers them and sends its feed only when told to.

/** `answers` is `'row'` or `'nothing'`. With `hasOwnIds`, the server gives an added row another key. */
export function createServer({ answers, hasOwnIds }, firstRows) {
  const rows = new Map(firstRows.map((row) => [row.id, row]));
  const [requests, replies, feed] = [[], [], []];
  let clock = 0;
  const takeFrom = (queue, fraction) => queue.splice(Math.floor(fraction * queue.length), 1)[0];

  function put(row) {
    rows.set(row.id, { ...row, version: ++clock });
    feed.push({ rows: [rows.get(row.id)] });
    return rows.get(row.id);
  }
  function remove(id) {
    if (rows.delete(id)) feed.push({ removed: [id] });
  }
  function apply({ type, key, row, changes }) {
    if (type === 'remove') return remove(key);
    if (type === 'add' && hasOwnIds) return put({ ...row, id: `s${clock}` });
    if (rows.has(key) === (type === 'add')) throw new Error('Refused');
    return put({ ...rows.get(key), ...changes });
  }

  const busyKeys = new Set();
  return {
    rows,
    put,
    remove,
    /** The keys for which a second save came while the first was under way. */
    overlaps: [],
    get isIdle() {
      return !(requests.length || replies.length || feed.length);
    },
    save(change) {
      if (busyKeys.has(change.key)) this.overlaps.push(change.key);
      busyKeys.add(change.key);
      return new Promise((resolve, reject) => requests.push({ change, resolve, reject }));
    },
    work(fraction, mustFail) {
      const { change, resolve, reject } = takeFrom(requests, fraction) ?? {};
      if (!change) return;
      try {
        if (mustFail) throw new Error('Failed');
        const row = apply(change);
        replies.push([change.key, () => resolve(answers === 'row' ? row : undefined)]);
      } catch (error) {
        replies.push([change.key, () => reject(error)]);
      }
    },
    answer(fraction) {
      const [key, reply] = takeFrom(replies, fraction) ?? [];
      busyKeys.delete(key);
      reply?.();
    },
    queueLoad: () => feed.push([...rows.values()]),
    /** Hands a collection the oldest message of the feed. */
    deliver(target) {
      const message = feed.shift();
      if (message) (Array.isArray(message) ? target.load : target.receive)(message);
    },
  };
}
