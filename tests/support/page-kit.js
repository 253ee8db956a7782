// Runs in the page. It makes globals of Quoin's exports, `expect`, and the helpers below.
import * as signalsCore from '@preact/signals-core';
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend, setState } from '@vitest/expect';
import * as quoin from 'quoin';
import { Ext } from 'quoin/ext';
import * as internal from 'quoin/internal';
import { yass } from 'quoin/yass';
import { randomTemplates } from './random-templates.js';
import { setOnline } from './set-online.js';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);
setState({ assertionCalls: 0 }, chai.expect);
chai.config.truncateThreshold = 400;

/** Few tests use these large libraries, so each starts at its first use, and not with every page. */
const LIBRARIES = {
  dom: () => require('@testing-library/dom'),
  fc() {
    const fc = require('fast-check');
    fc.configureGlobal({ seed: 20261221, numRuns: 200 });
    return fc;
  },
};
for (const [name, start] of Object.entries(LIBRARIES)) {
  let library;
  Object.defineProperty(globalThis, name, { configurable: true, get: () => (library ??= start()) });
}

const errors = [];
const warnings = [];
addEventListener('error', (event) => errors.push(event.error?.message ?? event.message));
addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
// The error event hides the message of an error from a test's own code.
globalThis.reportError = (error) => errors.push(error.message);
console.warn = (message) => warnings.push(message);

/** A tree as nested arrays, with what cannot be seen evened out: split text, attribute order, CSS spelling. */
function shapeOf(node) {
  const children = [];
  for (const child of node.childNodes) {
    if (child.nodeType === 8) children.push(['!', child.data]);
    else if (child.nodeType === 1) {
      const attributes = [...child.attributes].map(({ name, value }) => [
        name,
        name === 'style' ? child.style.cssText : value,
      ]);
      const shown = attributes.filter(([name, value]) => value || name !== 'style').sort();
      children.push([child.namespaceURI.slice(-6), child.localName, shown, shapeOf(child)]);
    } else if (typeof children.at(-1) === 'string') children[children.length - 1] += child.data;
    else if (child.data) children.push(child.data);
  }
  return children;
}

Object.assign(globalThis, quoin, {
  quoinEntries: { quoin, internal },
  Ext,
  yass,
  randomTemplates,
  signalsCore,
  expect: chai.expect,
  warnings,
  shapeOf,
  /** Gives the uncaught errors so far. Any that a test does not take fail it. */
  takeErrors: () => errors.splice(0),
  $: (selector) => document.querySelector(selector),
  $$: (selector) => [...document.querySelectorAll(selector)],
  texts: (selector) => $$(selector).map((el) => el.textContent),
  range: (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index)),
  sleep: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds)),
  async frames(count = 2) {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  },
  setOnline,
  /** The browser's own reading of markup. */
  parsed(markup) {
    const holder = document.createElement('template');
    holder.innerHTML = markup;
    return holder.content;
  },
  mutationsOf(change) {
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    change();
    const records = observer.takeRecords();
    observer.disconnect();
    return records;
  },
  /** How often an action calls `matches`. */
  matchesDuring(action) {
    const { matches } = Element.prototype;
    let count = 0;
    Element.prototype.matches = function (selector) {
      count++;
      return matches.call(this, selector);
    };
    action();
    Element.prototype.matches = matches;
    return count;
  },
  /** A signal that knows whether anything is subscribed to it. */
  watchedSignal(value) {
    // The oldest signals-core has no `watched`. It keeps a signal's subscribers in `t`.
    if (!('createModel' in signalsCore)) {
      const old = signal(value);
      return Object.defineProperty(old, 'isWatched', { get: () => !!old.t });
    }
    const made = signal(value, { watched: () => (made.isWatched = true), unwatched: () => (made.isWatched = false) });
    return Object.assign(made, { isWatched: false });
  },
  /** From now on, keeps a list of the native listeners that have been added and not removed. */
  trackListeners() {
    const live = [];
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
    const drop = (test) => live.splice(0, live.length, ...live.filter((entry) => !test(entry)));
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      const entry = { target: this ?? window, type, listener };
      live.push(entry);
      if (options?.signal) add.call(options.signal, 'abort', () => drop((each) => each === entry));
      add.call(entry.target, type, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      drop((each) => each.target === (this ?? window) && each.type === type && each.listener === listener);
      remove.call(this ?? window, type, listener, options);
    };
    return live;
  },
});
