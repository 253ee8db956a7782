// Runs in the page: plays histories in mounted lists, where the user also types, and drags rows from one collection to the other.
import * as quoin from 'quoin';
import { setOnline } from '../../support/set-online.js';
import { historyOf, microtasks } from './history.js';
import { check } from './ledger.js';

const STEP_COUNT = 70;

const press = (key) =>
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));

function viewOf(rows, { isLazy }, kind) {
  const directive = isLazy ? 'bind.lazy' : 'bind';
  if (kind === 'template') return quoin.template(`<p tabindex="0" data-tag="{tag}"><input $${directive}="{note}"></p>`);
  return ({ tag }, index) => ({
    tag: 'p',
    tabindex: 0,
    'data-tag': tag,
    children: { tag: 'input', [directive]: quoin.field(rows, index(), 'note') },
  });
}

/** A user who types the tag of the record that they went to, and spaces, without looking. */
function typistOf({ app, tables, ledger, random, mayBeHidden }) {
  let input;
  let tag;
  /** What the input must show, from the first key until the user commits. */
  let text;
  let mayLoseFocus;
  const countOf = (wanted) => tables.flatMap(({ rows }) => rows.value).filter((row) => row.tag === wanted).length;
  const hasFocus = () => input === document.activeElement;

  function commit() {
    if (hasFocus() && app.isLazy && text !== undefined && text !== noteOf(input)) ledger.wish(tag, 'note', text);
    text = undefined;
  }
  const noteOf = (el) => quoin.getRecord(el).note;
  function leave() {
    commit();
    document.activeElement.blur();
    input = undefined;
  }
  return {
    leave,
    goTo(el) {
      leave();
      if (!el?.isConnected) return undefined;
      (input = el).focus();
      mayLoseFocus = false;
      return (tag = el.parentNode.dataset.tag);
    },
    type() {
      if (!hasFocus()) return;
      if (text === undefined) input.setSelectionRange(input.value.length, input.value.length);
      const typed = random.pick([tag, tag, ' ']);
      text = (text ?? input.value) + typed;
      if (!app.isLazy && text !== noteOf(input)) ledger.wish(tag, 'note', text);
      document.execCommand('insertText', false, typed);
    },
    enter() {
      if (!hasFocus() || !app.isLazy) return;
      commit();
      press('Enter');
    },
    /** A row that has left the page has lost its nodes. So has one of two that a feed and an `add` have made of one record. */
    watch: () => quoin.effect(() => void (mayLoseFocus = countOf(tag) !== 1 || mayLoseFocus)),
    check() {
      if (!input) return;
      mayLoseFocus ||= countOf(tag) !== 1;
      if (!hasFocus()) {
        check(mayLoseFocus || mayBeHidden.has(tag), `${tag} has lost the focus`);
        input = text = undefined;
        return;
      }
      check(input.parentNode.dataset.tag === tag, `The input of ${tag} now stands for ${input.parentNode.dataset.tag}`);
      check(text === undefined || input.value === text, `${tag} shows "${input.value}", and not "${text}"`);
    },
  };
}

async function play(history, host) {
  const { app, tables, ledger, random } = history;
  const kind = random.pick(['template', 'template', 'function']);
  const column = ({ rows }) => ({
    style: 'width: 300px; min-height: 40px',
    ref: quoin.sortable(rows, { group: 'all' }),
    children: quoin.list(rows, viewOf(rows, app, kind)),
  });
  const typist = typistOf(history);
  const stops = [quoin.mount({ style: 'display: flex', children: tables.map(column) }, host), typist.watch()];
  const rowsIn = (table) => [...host.firstChild.children[tables.indexOf(table)].children];

  function move(table) {
    typist.leave();
    const el = random.pick(rowsIn(table));
    const { id, tag } = quoin.getRecord(el) ?? {};
    const other = tables.find((each) => each !== table);
    if (!el || other.rows.get(id)) return undefined;
    ledger.move(table.server, tag);
    history.mayHide(tag);
    el.focus();
    for (const key of [' ', table === tables[0] ? 'ArrowRight' : 'ArrowLeft', ' ']) press(key);
    check(other.rows.get(id)?.tag === tag && !table.rows.get(id), `${tag} has not moved`);
    return tag;
  }
  const more = {
    focus: [2, (table) => typist.goTo(random.pick(rowsIn(table).slice(-3))?.firstChild)],
    type: [7, typist.type],
    enter: [1, typist.enter],
    // A server that keeps keys has one record by a key, and a table of its own may have another.
    move: [app.keys !== 'kept' && 1, move],
  };

  try {
    for (let step = 0; step < STEP_COUNT; step++) {
      await history.step(more);
      typist.check();
    }
    typist.leave();
    await history.settle();
    for (const table of tables) {
      const shown = rowsIn(table).map(({ dataset, firstChild }) => `${dataset.tag}=${firstChild.value}`);
      check(`${shown}` === `${table.rows.value.map(({ tag, note }) => `${tag}=${note}`)}`, `The list shows ${shown}`);
    }
  } finally {
    for (const stop of stops) stop();
  }
}

/** Returns a failure for each seed that disagrees with the model. */
export async function playHistories(seeds) {
  const host = document.body.appendChild(document.createElement('div'));
  const errors = [];
  const { reportError } = globalThis;
  globalThis.reportError = (error) => errors.push(error.stack);
  const failures = [];
  for (const seed of seeds) {
    const history = historyOf(seed, quoin, setOnline);
    try {
      await play(history, host);
      check(!errors.length, `It reported ${errors[0]}`);
    } catch (error) {
      failures.push({
        seed,
        step: `the end of: ${history.log.join(' ')}`,
        message: `${error.message}\n${JSON.stringify(history.app)}`,
      });
      setOnline(true);
      await microtasks();
    }
    errors.length = 0;
    // The copy of a dragged row goes when its animation ends.
    for (const animation of document.getAnimations()) animation.cancel();
  }
  globalThis.reportError = reportError;
  host.remove();
  return failures;
}
