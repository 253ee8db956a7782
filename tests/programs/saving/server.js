// A plain server of one table. It works on requests, answers them, reads polls and sends its feed only when it is told to.

const takeFrom = (queue, fraction) => queue.splice(Math.floor(fraction * queue.length), 1)[0];
const failure = (status) => Object.assign(new Error(`${status}`), { response: { status } });

/** `ledger` hears all that the server is asked and does, and `line.isOnline` says whether it can be reached. */
export function createServer(app, firstRows, ledger, line) {
  const rows = new Map(firstRows.map((row) => [row.id, row]));
  const [requests, replies, polls, pages, feed] = [[], [], [], [], []];
  let lastId = Math.max(0, ...rows.keys());
  let clock = 0;

  function put(id, changes) {
    const before = rows.get(id);
    const row = { ...before, ...changes, id, version: ++clock };
    row.note = row.note.trim();
    rows.set(id, row);
    const names = [...Object.keys(changes), 'id', 'version'];
    const isPartial = before && app.feed === 'changed';
    const changed = [Object.fromEntries(names.map((name) => [name, row[name]]))];
    if (app.feed) feed.push(structuredClone(isPartial ? { changed } : { rows: [row] }));
    return row;
  }

  function remove(id) {
    rows.delete(id);
    if (app.feed) feed.push({ removed: [id] });
  }

  function answerFor(row, type) {
    if (app.answers === 'row') return structuredClone(row);
    if (app.answers === 'version') return { id: row.id, version: row.version, note: row.note };
    return app.answers === 'key' || (type === 'add' && app.keys !== 'kept') ? { id: row.id } : undefined;
  }

  function apply(change) {
    const { type, key, changes } = change;
    const id = type === 'add' && app.keys !== 'kept' ? ++lastId : key;
    if (rows.has(id) === (type === 'add')) throw failure(type === 'add' ? 409 : 404);
    if (JSON.stringify(changes).includes('bad')) throw failure(422);
    ledger.applied(server, change, rows.get(id));
    return type === 'remove' ? remove(id) : answerFor(put(id, structuredClone(changes)), type);
  }

  const read = (group) => structuredClone([...rows.values()].filter((row) => (group ?? row.group) === row.group));

  const server = {
    rows,
    put,
    remove,
    /** The key of another client's row. Where the server keeps the keys that it is given, theirs are not the user's. */
    newId: () => (app.keys === 'kept' ? -++lastId : ++lastId),
    get isIdle() {
      return [requests, replies, polls, pages, feed].every(({ length }) => !length);
    },
    save(change) {
      const underWay = [...requests, ...replies].map((each) => each.change);
      ledger.sent(server, change, underWay);
      if (!line.isOnline) return Promise.reject(new TypeError('offline'));
      return new Promise((resolve, reject) => requests.push({ change, resolve, reject }));
    },
    work(fraction, mustFail) {
      const request = takeFrom(requests, fraction);
      if (!request) return;
      try {
        if (mustFail) throw failure(500);
        const answer = apply(request.change);
        replies.push({ ...request, send: () => request.resolve(answer) });
      } catch (error) {
        replies.push({ ...request, send: () => request.reject(error) });
      }
    },
    answer: (fraction) => takeFrom(replies, fraction)?.send(),
    /** Ends all that is under way. Returns true if an answer is lost. */
    cutOff() {
      const hasLostAnswer = replies.length > 0;
      for (const { reject } of [...requests.splice(0), ...replies.splice(0)]) reject(new TypeError('offline'));
      return hasLostAnswer;
    },
    /** The rows of a group, or all. They are read at one later step, and land at another. */
    poll: (group) => new Promise((resolve) => polls.push({ group, resolve })),
    hasReadOutOfOrder: false,
    readPoll(fraction) {
      server.hasReadOutOfOrder ||= fraction * polls.length >= 1;
      const { group, resolve } = takeFrom(polls, fraction) ?? {};
      const page = resolve && read(group);
      if (page) pages.push(() => resolve(page));
    },
    landPoll: (fraction) => takeFrom(pages, fraction)?.(),
    /** Hands a collection the oldest message of the feed. */
    deliver(target) {
      const message = line.isOnline && feed.shift();
      if (message) (Array.isArray(message) ? target.load : target.receive)(message);
    },
    /** As a feed does at the start of a connection. */
    feedAll: () => feed.push(read()),
  };
  return server;
}
