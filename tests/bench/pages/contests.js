// Runs in the page: strings, selectors, sorting and events. Each contest has entrants, whose results must agree.
import { on } from 'delegated-events';
import doT from 'dot/doT.js';
import { Eta } from 'eta/core';
import Handlebars from 'handlebars/dist/handlebars.js';
import { delegate, query, subset } from 'quoin';
import Sizzle from 'sizzle';
import { makeRows } from './rows.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function parse(markup) {
  const holder = document.createElement('template');
  holder.innerHTML = markup;
  return holder.content;
}

function strings(plain, built) {
  const rows = makeRows(1000).map((row) => ({ ...row, note: row.id % 10 ? 'in stock' : '<b>"rare" & old</b>' }));
  const row = (field) =>
    `<tr><td>${field('id')}</td><td title="${field('note')}">${field('label')}</td><td>${field('note')}</td></tr>`;
  const eta = new Eta();
  const etaRows = eta.compile(`<% for (const row of it.rows) { %>${row((name) => `<%= row.${name} %>`)}<% } %>`);
  const renderers = {
    Eta: (data) => eta.render(etaRows, data),
    Quoin: plain,
    'Quoin built': built,
    doT: doT.template(`{{~it.rows :row}}${row((name) => `{{!row.${name}}}`)}{{~}}`),
    Handlebars: Handlebars.compile(`{{#each rows}}${row((name) => `{{${name}}}`)}{{/each}}`),
  };
  // Reading a character makes the engine join the string's pieces, as any use of it would.
  const flattened = (text) => text.charCodeAt(text.length >> 1) && text;
  const entrants = Object.entries(renderers).map(([name, render]) => [name, () => flattened(render({ rows }))]);
  const summarise = (markup) => [...parse(markup).children].map((el) => el.outerHTML).join('');
  return { name: '1,000 rows', repeats: 60, entrants: Object.fromEntries(entrants), summarise };
}

function summariseNodes(nodes) {
  const places = new Map([...document.querySelectorAll('*')].map((el, index) => [el, index]));
  return nodes.map((el) => places.get(el)).join();
}

function copyAll(selector) {
  const found = document.querySelectorAll(selector);
  const { length } = found;
  const nodes = new Array(length);
  for (let index = 0; index < length; index++) nodes[index] = found[index];
  return nodes;
}

const standard = [
  '.language-ts',
  'section ul > li a',
  '#templates code',
  'tr:nth-child(2n+1)',
  'a[href$=".md"]',
  'h2 + p, td code',
  'li:not(:first-child) > code',
].map((selector) => ({
  name: selector,
  repeats: 100,
  entrants: { querySelectorAll: () => copyAll(selector), Quoin: () => query(selector), Sizzle: () => Sizzle(selector) },
  summarise: summariseNodes,
}));

// Each with the same query as Sizzle spells it, if that differs.
const extended = [
  ['p:contains(signal)'],
  ['td code:contains(key)'],
  ['tr:has(a)'],
  ['tr:has(code:contains(key))'],
  ['li:nth(5)', 'li:eq(4)'],
  ['section table:nth(3) td', 'section table:eq(2) td'],
  ['tr:odd', 'tr:nth-child(odd)'],
  ['tbody tr:odd code', 'tbody tr:nth-child(odd) code'],
  ['code[class!=language-ts]'],
  ['section[id!=api] h2'],
].map(([ours, theirs = ours]) => ({
  name: ours,
  repeats: 50,
  entrants: { Sizzle: () => Sizzle(theirs), Quoin: () => query(ours) },
  summarise: summariseNodes,
}));

/** Browsers keep some results until the tree changes, as that of a live app does. */
const afterChange = extended.map((each) => {
  const changing = ([name, find]) => [
    name,
    () => document.body.appendChild(document.createElement('i')).remove() ?? find(),
  ];
  return { ...each, entrants: Object.fromEntries(Object.entries(each.entrants).map(changing)) };
});

/** An event type for each entrant, so that none pays for another's listener. */
function events(plain, ours, theirs) {
  const root = document.createElement('div');
  root.innerHTML = `${times(9, (n) => `<div class="${n === 4 ? 'c100' : `level${n}`}">`).join('')}<b></b>`;
  document.body.append(root);
  const target = root.querySelector('b');
  const selectors = times(200, (n) => `.c${n}`);
  let calls = 0;
  const handler = () => void calls++;
  root.addEventListener(plain, handler);
  delegate(root, Object.fromEntries(selectors.map((selector) => [`${ours} ${selector}`, handler])));
  for (const selector of selectors) on(theirs, selector, handler);
  const fire = (type) => () => {
    calls = 0;
    target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
    return calls;
  };
  return {
    name: 'one event',
    repeats: 5000,
    entrants: { 'one plain listener': fire(plain), Quoin: fire(ours), 'delegated-events': fire(theirs) },
    summarise: String,
  };
}

/** Rows in no order. The collator has the options that a subset's has. */
function sorting(name, textOf) {
  const rows = makeRows(100_000).map((row, index) => ({ ...row, text: textOf(row, (index * 48_271) % 100_003) }));
  const { compare } = new Intl.Collator('en-US', { numeric: true });
  const entrants = {
    toSorted: () => rows.toSorted((a, b) => compare(a.text, b.text)),
    Quoin: () => subset(rows, { orderBy: 'text' }).value,
  };
  return { name, repeats: 1, entrants, summarise: (sorted) => sorted.map(({ id }) => id).join() };
}

const LETTERS = 'abcdeéfghiklmnoöprstuz';
const wordFor = (seed) =>
  [...(seed * 7919).toString(LETTERS.length)]
    .map((digit) => LETTERS[Number.parseInt(digit, 36)])
    .reverse()
    .join('');

/** The milliseconds of each entrant in one case. */
function race({ name, repeats, entrants, summarise }, turn) {
  const names = Object.keys(entrants);
  const results = new Set(names.map((each) => summarise(entrants[each]())));
  if (results.size > 1 || results.has('') || results.has('0'))
    throw new Error(`The entrants of "${name}" disagree, or find nothing`);
  return names.map((_, index) => {
    const entrant = names[(index + turn) % names.length];
    const start = performance.now();
    for (let repeat = 0; repeat < repeats; repeat++) entrants[entrant]();
    return [entrant, performance.now() - start];
  });
}

/** Takes the markup of a page for the selectors, and Quoin's two entrants for strings. */
export function prepare(markup, plain, built) {
  document.body.append(parse(markup));
  const contests = Object.entries({
    Strings: [strings(plain, built)],
    'Standard selectors': standard,
    'Extended selectors': extended,
    'Extended selectors, each after a change of the page': afterChange,
    'Sorting 100,000 rows': [
      sorting('repeated labels', ({ label }) => label),
      sorting('numbered items', (_, seed) => `item ${seed}`),
      sorting('words with capitals and accents', (_, seed) => (seed % 3 ? wordFor(seed) : wordFor(seed).toUpperCase())),
    ],
    'Mouse events': [events('mousedown', 'mouseup', 'mousemove')],
    "An app's own events": [events('plain', 'quoin', 'peer')],
  });
  return {
    contests: contests.map(([title, cases]) => ({
      title,
      cases: cases.map(({ name }) => name),
      entrants: Object.keys(cases[0].entrants),
    })),
    round(turn) {
      const times = {};
      for (const [title, cases] of contests) {
        for (const each of cases)
          for (const [entrant, time] of race(each, turn)) times[`${title}/${each.name}/${entrant}`] = time;
      }
      return times;
    },
  };
}
