// What the user has asked for, and what has become of it. Each record has a tag for life, and each value names its record.

export function check(isTrue, message) {
  if (!isTrue) throw new Error(message);
}

const PATHS = {
  title: (row) => row.title,
  note: (row) => row.note,
  city: (row) => row.address?.city,
  zip: (row) => row.address?.zip,
};

export function createLedger(app) {
  /** By `tag.path`: the user's latest value. */
  const wishes = new Map();
  /** The values that a server has taken, that it has refused as invalid, and that `onError` has heard of, as `tag.path=value`. */
  const [saved, invalid, reported] = [new Set(), new Set(), new Set()];
  /** The tags that the user has added, has removed from a table, or has moved out of one. */
  const [added, removed, leaving] = [new Set(), new Map(), new Map()];
  const [gone, failed] = [new Set(), new Set()];
  const faults = [];
  const expect = (isTrue, message) => isTrue || faults.push(message);
  const valuesIn = ({ row, changes }) =>
    Object.entries(PATHS).flatMap(([path, read]) =>
      read(changes) === undefined ? [] : `${row.tag}.${path}=${read(changes)}`,
    );
  const note = (map, server, tag) => map.set(server, (map.get(server) ?? new Set()).add(tag));

  return {
    wish: (tag, path, value) => wishes.set(`${tag}.${path}`, value),
    add: (tag) => added.add(tag),
    remove: (server, tag) => note(removed, server, tag),
    move: (server, tag) => note(leaving, server, tag),
    /** Another client has removed the record. */
    lose: (tag) => gone.add(tag),
    hasFailed: (tag) => failed.has(tag),

    sent(_server, change, underWay) {
      const { type, key, row } = change;
      expect(underWay.length < app.parallel, 'Too many saves are under way');
      expect(!JSON.stringify(change).includes('quoin'), 'A made key was sent');
      const overlaps = (other) =>
        other.key === key && other.row.tag === row.tag && other.type !== 'add' && type !== 'add';
      // After a feed's removal, a row with the same key counts as another.
      expect(app.feed || !underWay.some(overlaps), `${row.tag} has two saves at once`);
      for (const value of valuesIn(change)) {
        // A row that is moved or put back is added with all that it shows.
        expect(type === 'add' || !invalid.has(value), `The refused ${value} was sent again`);
      }
    },

    applied(server, change, target) {
      const { type, row, changes } = change;
      expect(!target || target.tag === row.tag, `A change of ${row.tag} has reached ${target?.tag}`);
      for (const [path, read] of Object.entries(PATHS)) {
        const owners = read(changes)?.match(/r\d+/g) ?? [];
        expect(
          owners.every((owner) => owner === row.tag),
          `${row.tag}.${path} has got "${read(changes)}"`,
        );
      }
      for (const value of valuesIn(change)) saved.add(value);
      if (type === 'add') saved.add(`${row.tag} added`);
      if (type !== 'remove') return;
      expect(
        [removed, leaving].some((map) => map.get(server)?.has(target.tag)),
        `${target.tag} was removed unasked`,
      );
      if (removed.get(server)?.has(target.tag)) gone.add(target.tag);
    },

    onError(server, error, change) {
      const { type, row } = change;
      const isOnServer = [...server.rows.values()].some(({ tag }) => tag === row.tag);
      const mayFailOffline = type === 'add' || !isOnServer || (app.feed && app.keys === 'kept');
      expect(error.message !== 'offline' || mayFailOffline, `An outage has taken back a change of ${row.tag}`);
      for (const value of valuesIn(change)) {
        reported.add(value);
        if (value.includes('bad') && error.message === '422' && type !== 'add') invalid.add(value);
      }
      reported.add(`${row.tag} ${type}`);
      if (type === 'add') failed.add(row.tag);
    },

    checkStep: () => check(!faults.length, faults[0]),

    /** Call this once all has settled. */
    checkEnd(servers) {
      const tagsOn = (server) => new Set([...server.rows.values()].map(({ tag }) => tag));
      const kept = new Set(servers.flatMap((server) => [...tagsOn(server)]));
      for (const [place, value] of wishes)
        check(saved.has(`${place}=${value}`) || reported.has(`${place}=${value}`), `${place}=${value} is lost`);
      for (const tag of added)
        check(saved.has(`${tag} added`) || reported.has(`${tag} add`), `The add of ${tag} is lost`);
      for (const tags of leaving.values())
        for (const tag of tags)
          check(kept.has(tag) || gone.has(tag) || (added.has(tag) && failed.has(tag)), `The moved ${tag} is lost`);
      for (const [server, tags] of removed) {
        for (const tag of tags) {
          // The record may have been added again, or by an `add` whose answer was lost.
          const mayStay =
            reported.has(`${tag} remove`) || added.has(tag) || [...leaving.values()].some((each) => each.has(tag));
          check(mayStay || !tagsOn(server).has(tag), `The removal of ${tag} is lost`);
        }
      }
    },
  };
}
