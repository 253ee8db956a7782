// Runs in the page: strings, selectors and events. Each contest has entrants, whose results must agree.
import { on } from 'delegated-events';
import doT from 'dot/doT.js';
import { Eta } from 'eta/core';
import Handlebars from 'handlebars/dist/handlebars.js';
import { delegate, query, template } from 'quoin';
import Sizzle from 'sizzle';
import { makeRows } from './rows.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function parse(markup) {
  const holder = document.createElement('template');
  holder.innerHTML = markup;
  return holder.content;
}

function strings() {
  const rows = makeRows(1000).map((row) => ({ ...row, note: row.id % 10 ? 'in stock' : '<b>"rare" & old</b>' }));
  const row = (field) =>
    `<tr><td>${field('id')}</td><td title="${field('note')}">${field('label')}</td><td>${field('note')}</td></tr>`;
  const eta = new Eta();
  const etaRows = eta.compile(`<% for (const row of it.rows) { %>${row((name) => `<%= row.${name} %>`)}<% } %>`);
  const quoin = template(`<tpl for="rows">${row((name) => `{${name}}`)}</tpl>`);
  const renderers = {
    Eta: (data) => eta.render(etaRows, data),
    Quoin: (data) => quoin.apply(data),
    doT: doT.template(`{{~it.rows :row}}${row((name) => `{{!row.${name}}}`)}{{~}}`),
    Handlebars: Handlebars.compile(`{{#each rows}}${row((name) => `{{${name}}}`)}{{/each}}`),
  };
  // Reading a character makes the engine join the string's pieces, as any use of it would.
  const flattened = (text) => text.charCodeAt(text.length >> 1) && text;
  const entrants = Object.entries(renderers).map(([name, render]) => [name, () => flattened(render({ rows }))]);
  const summarise = (markup) => [...parse(markup).children].map((el) => el.outerHTML).join('');
  return { repeats: 60, entrants: Object.fromEntries(entrants), summarise };
}

const page = document.createElement('main');
page.innerHTML = times(20, (section) => {
  const items = times(
    24,
    (n) =>
      `<li class="item${n % 3 ? '' : ' on'}" data-n="${n}"><a href="#${n}">item ${n}</a><span><b>${section}</b></span></li>`,
  );
  return `<section id="s${section}"><h2>Part ${section}</h2><p class="lead">Text</p><ul>${items.join('')}</ul></section>`;
}).join('');
document.body.append(page);

const places = new Map([...document.querySelectorAll('*')].map((el, index) => [el, index]));
const summariseNodes = (nodes) => nodes.map((el) => places.get(el)).join();

function copyAll(selector) {
  const found = document.querySelectorAll(selector);
  const { length } = found;
  const nodes = new Array(length);
  for (let index = 0; index < length; index++) nodes[index] = found[index];
  return nodes;
}

const standard = [
  '.item',
  'section ul > li.on a',
  '#s7 li',
  'li:nth-child(2n+1)',
  'a[href$="3"]',
  'h2 + p, span b',
  'li:not(.on) > span',
].map((selector) => ({
  repeats: 150,
  entrants: { querySelectorAll: () => copyAll(selector), Quoin: () => query(selector), Sizzle: () => Sizzle(selector) },
  summarise: summariseNodes,
}));

// Each with the same query as Sizzle spells it.
const extended = [
  ['a:contains(item 1)', 'a:contains(item 1)'],
  ['li[data-n!=3]', 'li[data-n!=3]'],
  ['li.on:first', 'li.on:first'],
  ['section li:last', 'section li:last'],
  ['li:nth(5)', 'li:eq(4)'],
  ['li:odd', 'li:nth-child(odd)'],
  ['ul/li/a', 'ul > li > a'],
  ['li[@data-n=7]', 'li[data-n=7]'],
].map(([ours, theirs]) => ({
  repeats: 100,
  entrants: { Sizzle: () => Sizzle(theirs), Quoin: () => query(ours) },
  summarise: summariseNodes,
}));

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
    repeats: 5000,
    entrants: { 'one plain listener': fire(plain), Quoin: fire(ours), 'delegated-events': fire(theirs) },
    summarise: String,
  };
}

const CONTESTS = {
  strings: [strings()],
  'standard selectors': standard,
  'extended selectors': extended,
  'mouse events': [events('mousedown', 'mouseup', 'mousemove')],
  "an app's own events": [events('plain', 'quoin', 'peer')],
};

globalThis.contestNames = Object.keys(CONTESTS);

/** One round: for each case of a contest, the milliseconds of each entrant, the baseline first. */
globalThis.round = (contest, turn) =>
  CONTESTS[contest].map(({ repeats, entrants, summarise }) => {
    const names = Object.keys(entrants);
    const results = new Set(names.map((name) => summarise(entrants[name]())));
    if (results.size > 1 || results.has('') || results.has('0'))
      throw new Error(`The entrants of "${contest}" disagree`);
    const timings = Object.fromEntries(names.map((name) => [name, 0]));
    for (const index of names.keys()) {
      const name = names[(index + turn) % names.length];
      const start = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) entrants[name]();
      timings[name] = performance.now() - start;
    }
    return timings;
  });
