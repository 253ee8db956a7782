// Makes a program's first state, and the writes that follow, as plain data.

const WORDS = ['tea', 'cup', '', '<i>', 'a b'];

export function randomSteps(random) {
  const { chance, pick, below, times, oneOf, shuffled } = random;
  /** The share of rows whose `cell` reads a signal. */
  const liveShare = pick([0, 0, 0.1, 0.5, 1]);
  const rowCount = pick([1, 2, 4, 4, 4, 8, 8, 8, 8, 20, 20, 70, 200]);
  let nextId = 0;
  let nextCopy = 0;

  /** `copy` stands for the identity of the row's object. */
  const row = (id, hasKids = true) => ({
    id,
    copy: nextCopy++,
    name: pick([...WORDS, null]),
    n: below(20) / 2,
    done: chance(0.5),
    isBad: chance(0.3 / rowCount),
    size: below(4),
    tags: times(below(3), () => pick(WORDS)),
    cellKind: chance(liveShare) ? pick(['signal', 'getter', 'function']) : 'plain',
    cellIndex: below(3),
    kids: hasKids
      ? shuffled([0, 1, 2])
          .slice(below(4))
          .map((kid) => row(kid, false))
      : [],
  });
  const newRows = (count) => times(count, () => row(nextId++));
  const someCount = () => (chance(0.5) ? rowCount : below(rowCount + 1));

  const state = {
    rows: newRows(someCount()),
    others: newRows(below(4)),
    a: 'a',
    b: undefined,
    cell0: 'c',
    cell1: 'd',
    cell2: 'e',
    flag: chance(0.5),
    user: chance(0.7) ? { name: 'ada' } : null,
    details: { text: 'more' },
    picked: chance(0.5) ? 0 : null,
    open: chance(0.3) ? 1 : null,
    least: 0,
    order: pick([null, 'n']),
    isBroken: chance(0.2),
    locale: 'en-US',
    /** What has been written into the rows in place. */
    note: 0,
  };
  const first = { ...state };

  // The first rows are those that a window shows.
  const someIndex = (rows) => below(chance(0.6) ? Math.min(rows.length, 4) : rows.length);
  const someKey = () => (chance(0.3) ? below(3) : (state.rows[someIndex(state.rows)]?.id ?? 0));

  const someHalf = () => state.rows.filter(() => chance(0.5)).map(({ id }) => id);

  function changed(rows) {
    const at = someIndex(rows);
    const room = 200 - rows.length;
    const edited = (old) => {
      const other = row(old.id);
      const names = shuffled(Object.keys(other)).slice(0, pick([1, 3, 12]));
      return { ...old, ...Object.fromEntries(names.map((name) => [name, other[name]])), copy: other.copy };
    };
    return oneOf(
      [3, () => rows.toSpliced(at, 0, ...newRows(Math.min(pick([1, 1, 2, 12]), room)))],
      [1, () => [...rows, ...newRows(Math.min(below(rowCount + 1), room))]],
      [2, () => rows.toSpliced(at, pick([1, 1, 5, 150]))],
      [2, () => rows.toSpliced(at, 1).toSpliced(someIndex(rows), 0, ...rows.slice(at, at + 1))],
      [1, () => (chance(0.5) ? shuffled(rows) : rows.toReversed())],
      [4, () => rows.map((each, index) => (index === at ? edited(each) : each))],
      [1, () => rows.map((each) => (chance(0.5) ? edited(each) : each))],
      [1, () => (chance(0.3) ? [] : newRows(someCount()))],
    );
  }

  /** Writes that must be made together, as `[name, value]`. */
  const someWrites = () =>
    oneOf(
      [8, () => [['rows', changed(state.rows)]]],
      [2, () => [['others', changed(state.others)]]],
      [1, () => [['note', state.note + 1]]],
      [2, () => [[pick(['a', 'b']), pick([...WORDS, 7, null, undefined])]]],
      [2, () => [[`cell${below(3)}`, pick(WORDS)]]],
      [2, () => [['flag', !state.flag]]],
      [2, () => [['user', chance(0.5) ? null : { name: pick(WORDS) }]]],
      [4, () => [['picked', pick([null, someKey(), someKey(), times(3, someKey), new Set(someHalf())])]]],
      // `details` is there whenever a row is open.
      [
        3,
        () => [
          ['open', someKey()],
          ['details', { text: pick(WORDS) }],
        ],
      ],
      [
        2,
        () => [
          ['open', null],
          ['details', null],
        ],
      ],
      [1, () => [['least', below(8)]]],
      [1, () => [['order', pick([null, 'n', '-n', '-id'])]]],
      [1, () => [['isBroken', !state.isBroken]]],
      [2, () => [['locale', state.locale === 'de' ? 'en-US' : 'de']]],
    );

  const steps = times(10, () => {
    const groups = times(chance(0.6) ? 1 : 2 + below(3), () => {
      const writes = shuffled(someWrites());
      Object.assign(state, Object.fromEntries(writes));
      return writes;
    });
    // `focus` and `scroll` are fractions that pick an input to focus first, and a place to scroll the windows to.
    return { writes: groups.flat(), focus: chance(0.5) && below(100) / 100, scroll: chance(0.25) && below(11) / 10 };
  });
  return { first, steps };
}
