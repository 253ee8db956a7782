// Runs in the page: compares the nodes with the reference's page.
import { INSTANCE } from './reference.js';

export function check(isRight, message) {
  if (!isRight) throw new Error(message());
}

const isSpacer = (node) => node.ariaHidden === 'true';

/** The containers whose rows have had the focus. A window keeps such a row apart from its range, until it next renders. */
const hadFocus = new WeakSet();
addEventListener('focusin', ({ target }) => hadFocus.add(target.closest('[data-row]')?.parentNode ?? target));

const isKeptApart = (row) => hadFocus.has(row.parentNode) && isSpacer(row.previousSibling) && isSpacer(row.nextSibling);

/** Joins neighbouring texts, and drops empty ones. */
function joined(items) {
  const result = [];
  for (const item of items) {
    if (typeof item === 'string' && typeof result.at(-1) === 'string') result[result.length - 1] += item;
    else if (item !== '') result.push(item);
  }
  return result;
}

const attributeText = (entries) =>
  entries
    .filter(([name, value]) => value != null && name !== 'value' && (value !== '' || name !== 'class'))
    .map(([name, value]) => `${name}="${value}"`)
    .sort()
    .join(' ');

/** The page for the rows that a window has rendered. They must be in order, with no gap but beside a row that has had the focus, and fill the view. */
function windowContent(holder, expected) {
  const { ids, rowAt } = expected.window;
  const rows = [...holder.children].filter((el) => !isSpacer(el));
  const positions = rows.map((el) => ids.indexOf(Number(el.dataset.row)));
  const inRange = positions.filter((_, at) => !isKeptApart(rows[at]));
  check(
    positions.every((position, at) => position > (positions[at - 1] ?? -1)) &&
      inRange.every((position, at) => position === inRange[0] + at),
    () => `A window of ${ids.length} rows shows the positions ${positions}`,
  );
  const view = holder.closest('main').getBoundingClientRect();
  for (const spacer of [...holder.children].filter(isSpacer)) {
    const { top, bottom } = spacer.getBoundingClientRect();
    check(
      Math.min(bottom, view.bottom) - Math.max(top, view.top) < 1.5,
      () => `A spacer is in view, beside the positions ${positions}`,
    );
  }
  expected.attributes.style = 'overflow-anchor: none;';
  const pages = positions.map((position) => rowAt(position));
  const isList = pages.length > 0 && pages.flat().every(({ tag = 'div' }) => tag === 'div');
  return positions.flatMap((position, index) => {
    const page = pages[index];
    const { tag, attributes } = page.find((item) => item.tag);
    if (tag === 'tr') attributes['aria-rowindex'] = position + 1;
    else if (isList) Object.assign(attributes, { 'aria-posinset': position + 1, 'aria-setsize': ids.length });
    if (isList) [attributes.role, expected.attributes.role] = ['listitem', 'list'];
    return page;
  });
}

/** Throws at the first difference. Returns the node for each path, and the number of components that must be alive. */
export function compare(host, page) {
  const found = { nodes: new Map(), instances: 0 };

  function compareContent(parent, content, hasSpacers) {
    found.instances += content.filter((item) => item === INSTANCE).length;
    const wanted = joined(content.filter((item) => item !== INSTANCE));
    const nodes = [...parent.childNodes].filter((node) => !(hasSpacers && isSpacer(node)));
    const shown = joined(nodes.map((node) => (node.nodeType === 3 ? node.data : node)));
    const outline = (items) =>
      JSON.stringify(items.map((item) => (typeof item === 'string' ? item : [item.tag ?? item.localName])));
    check(
      outline(shown) === outline(wanted),
      () => `Expected ${outline(wanted)}, but got ${outline(shown)} in ${parent.outerHTML}`,
    );
    for (const [index, item] of wanted.entries()) if (item.tag) compareElement(shown[index], item);
  }

  function compareElement(el, expected) {
    const content = expected.window ? windowContent(el, expected) : expected.children;
    // WebKit has no `overflow-anchor`.
    if (!CSS.supports('overflow-anchor', 'none')) delete expected.attributes.style;
    const wanted = attributeText(Object.entries(expected.attributes));
    const shown = attributeText(el.getAttributeNames().map((name) => [name, el.getAttribute(name)]));
    check(shown === wanted, () => `Expected the attributes [${wanted}] on ${el.outerHTML}`);
    check(
      el.localName !== 'input' || el.value === expected.value,
      () => `Expected "${expected.value}" in an input, but got "${el.value}"`,
    );
    if (expected.path) found.nodes.set(expected.path, { el, mayBeRebuilt: expected.mayBeRebuilt });
    compareContent(el, content, !!expected.window);
  }

  compareContent(host, page);
  return found;
}
