// Runs in the page: the app of an editing program, with its server and its feed. Each card and line has a letter of its own.
import { animated, field, hydrate, list, mount, renderToString, signal, sortable, subset, windowed } from 'quoin';
import { editingProgramOf } from './program.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** While the filter is on, a card with a longer name is hidden, so typing can take its own row away. */
const LONGEST_NAME = 2;
const STYLE = 'body { margin: 0 } .card { height: 26px; white-space: nowrap; overflow: hidden } input { width: 40px }';

const pickFrom = (items, fraction) => items[Math.floor(fraction * items.length)];
const insert = (items, fraction, item) => items.toSpliced(Math.floor(fraction * (items.length + 1)), 0, item);

let unmount;

export function startBoard(seed, makeCard) {
  const { app, shape, earlyPicks } = editingProgramOf(seed);
  const letters = [...LETTERS];
  function newLine() {
    const letter = letters.shift();
    return { ...(app.haveLinesIds && { id: letter }), letter, text: '' };
  }
  function newCard(lineCount) {
    const letter = letters.shift();
    return { id: letter, letter, name: '', note: '', done: false, lines: Array.from({ length: lineCount }, newLine) };
  }
  let groupCount = 0;
  const newGroup = (lineCounts) => ({ id: groupCount++, cards: lineCounts.map(newCard) });
  const groups = signal(shape.map(newGroup));
  const [order, isFiltered] = [signal(null), signal(false)];
  const allCards = () => groups.value.flatMap(({ cards }) => cards);

  function changeCards(change) {
    groups.value = groups.value.map((group) => ({ ...group, cards: change(group.cards, group) }));
  }
  const changeCard = (letter, change) =>
    changeCards((cards) => cards.map((card) => (card.letter === letter ? { ...card, ...change(card) } : card)));

  /** Takes only the lines that differ from the row's, as the others may have been changed or removed by now. */
  function save(row, { lines, ...changes }) {
    const edited = lines?.filter((line) => !row.lines.includes(line));
    const merge = (line) => edited.find(({ letter }) => letter === line.letter) ?? line;
    changeCard(row.letter, (card) => (edited ? { lines: card.lines.map(merge) } : changes));
  }
  const waiting = [];
  const slowSave = (row, changes) => new Promise((resolve) => waiting.push(() => resolve(save(row, changes))));
  const onEdit = { quick: (row, changes) => void save(row, changes), slow: slowSave }[app.saves];

  const shownGroups = subset(groups, { key: 'id', where: ({ cards }) => cards.length });
  const where = ({ done, name, isAway }) => !isAway && (!isFiltered.value || (!done && name.length <= LONGEST_NAME));
  const sharedCard = app.view === 'template' && makeCard();
  const made = new WeakMap();
  function groupView({ id }, index) {
    const own = field(shownGroups, index(), 'cards');
    if (!made.has(own)) {
      const cards = app.source === 'field' ? own : subset(own, { key: app.key, where, orderBy: order });
      const rows = app.source === 'function' ? () => cards.value : cards;
      const children = (app.kind === 'list' ? list : windowed)(rows, sharedCard || makeCard(cards), {
        key: app.key,
        onEdit,
      });
      made.set(own, {
        ref: [sortable(cards, { group: 'board', handle: 'b' }), app.isAnimated && animated({ duration: 1 })],
        children,
      });
    }
    return { cls: 'group', 'data-id': id, ...made.get(own) };
  }
  const page = () => ({
    tag: 'form',
    on: { submit: (e) => e.preventDefault() },
    children: list(shownGroups, groupView, { key: 'id' }),
  });

  unmount?.();
  document.head.replaceChildren(Object.assign(document.createElement('style'), { textContent: STYLE }));
  const host = document.createElement('div');
  document.body.replaceChildren(host);
  const inputs = () => [...host.querySelectorAll('input')].filter((el) => !el.closest('[inert]'));
  const errors = [];
  globalThis.reportError = (error) => errors.push(`${error.stack}`);
  if (app.isHydrated) host.innerHTML = renderToString(page());
  const early = earlyPicks.map((fraction) => {
    const el = pickFrom(
      inputs().filter(({ type }) => type === 'text'),
      fraction,
    );
    el.value += el.dataset.owner;
    return `${el.dataset.owner}.${el.dataset.field}`;
  });
  unmount = (app.isHydrated ? hydrate : mount)(page(), host);

  const withLines = () => allCards().filter(({ lines }) => lines.length);
  const hasRoom = () => letters.length > 3 && allCards().length < 18;
  /** What the feed does. A write that gives a letter has replaced that card with a copy. */
  const feed = {
    addCard([group, place]) {
      const { id } = pickFrom(groups.value, group);
      if (hasRoom()) changeCards((cards, each) => (each.id === id ? insert(cards, place, newCard(2)) : cards));
    },
    removeCard([fraction]) {
      const gone = allCards().length > 2 && pickFrom(allCards(), fraction);
      changeCards((cards) => cards.filter((card) => card !== gone));
    },
    addLine([fraction, place], near) {
      const { letter } = near ?? pickFrom(allCards(), fraction);
      if (hasRoom()) changeCard(letter, ({ lines }) => ({ lines: insert(lines, place, newLine()) }));
      return letter;
    },
    removeLine([fraction, place], near) {
      const { letter } = near ?? pickFrom(withLines(), fraction) ?? {};
      changeCard(letter, ({ lines }) => ({ lines: lines.toSpliced(Math.floor(place * lines.length), 1) }));
      return letter;
    },
    /** Takes a card out of the subset, or brings it back. */
    sendAway([fraction], near) {
      const { letter } = near ?? pickFrom(allCards(), fraction);
      changeCard(letter, ({ isAway }) => ({ isAway: !isAway }));
      return letter;
    },
    addGroup([place]) {
      if (hasRoom()) groups.value = insert(groups.value, place, newGroup([1]));
    },
    reverse() {
      changeCards((cards) => cards.toReversed());
    },
    /** Brings fresh copies of all that has a key. */
    reload() {
      const copyLine = (line) => (app.haveLinesIds ? { ...line } : line);
      changeCards((cards) => cards.map((card) => (app.key ? { ...card, lines: card.lines.map(copyLine) } : card)));
    },
  };

  const nameOf = ({ dataset }) => (dataset?.owner ? `${dataset.owner}.${dataset.field}` : null);
  const tick = () => new Promise((resolve) => setTimeout(resolve));
  globalThis.board = {
    feed(name, picks) {
      const focused = document.activeElement.closest('.card')?.dataset.id;
      // Most faults need a write near the control that is being typed in.
      const near = picks[2] < 0.7 ? allCards().find(({ letter }) => letter === focused) : undefined;
      const before = groups.value;
      return { copied: feed[name](picks, near) ?? null, hasWritten: before !== groups.value };
    },
    async answer(count) {
      for (const accept of waiting.splice(0, count)) accept();
      await tick();
    },
    sort: (orderBy) => void (order.value = orderBy),
    filter: () => void (isFiltered.value = !isFiltered.value),
    reset: () => host.querySelector('form').reset() ?? tick(),
    focus(name) {
      const el = inputs().find((each) => nameOf(each) === name);
      el?.focus();
      // Tab may have left all of its text selected.
      if (el?.type === 'text') el.setSelectionRange(el.value.length, el.value.length);
    },
    blur: () => document.activeElement.blur(),
    look: () => ({
      data: Object.fromEntries(
        allCards().flatMap((card) => [
          ...['name', 'note', 'done'].map((name) => [`${card.letter}.${name}`, card[name]]),
          ...card.lines.map(({ letter, text }) => [`${letter}.text`, text]),
        ]),
      ),
      page: Object.fromEntries(inputs().map((el) => [nameOf(el), el.type === 'text' ? el.value : el.checked])),
      cardOf: Object.fromEntries(inputs().map((el) => [nameOf(el), el.closest('.card').dataset.id])),
      groups: Object.fromEntries(groups.value.map(({ id, cards }) => [id, cards.map(({ letter }) => letter)])),
      unwanted: app.source === 'field' ? [] : allCards().flatMap((card) => (where(card) ? [] : card.letter)),
      focus: nameOf(document.activeElement),
      waitingCount: waiting.length,
      errors,
    }),
  };
  return early;
}
