// The copy of a dragged item. The item's style rules do not reach the copy, so the copy takes the item's computed styles.

import { scaleOf, spacingOf } from '../../support/geometry.ts';
import { ancestry } from '../../support/tree.ts';
import { unshadowed } from '../../support/unshadowed.ts';
import { dragView } from './view.ts';

/** The CSS properties that are not copied, since they would animate the copy or let it take input. */
const LEFT_OUT = /^(animation|transition|view-transition|anchor-name|pointer-events|interactivity|content-visibility)/;
const PART = 'data-quoin-copy';

/** The rules for the pseudo-elements of the latest copy. */
let sheet: CSSStyleSheet | undefined;

function copyStyles(from: CSSStyleDeclaration, to: CSSStyleDeclaration, priority = ''): void {
  for (const name of from) if (!LEFT_OUT.test(name)) to.setProperty(name, from.getPropertyValue(name), priority);
  to.setProperty('animation', 'none', priority);
}

function copyPseudoElements(from: Element, copy: Element, index: number): void {
  for (const pseudo of ['::before', '::after']) {
    const styles = getComputedStyle(from, pseudo);
    if (/^(none|normal|)$/.test(styles.content)) continue;
    // A sheet can be adopted only by the document that it was made for.
    if (!(sheet instanceof dragView.CSSStyleSheet)) sheet = new dragView.CSSStyleSheet();
    if (!dragView.document.adoptedStyleSheets.includes(sheet)) dragView.document.adoptedStyleSheets.push(sheet);
    copy.setAttribute(PART, `${index}`);
    sheet.insertRule(`[${PART}="${index}"]${pseudo}{}`);
    copyStyles(styles, (sheet.cssRules[0] as CSSStyleRule).style, 'important');
  }
}

const partsOf = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

function copyLooks(item: Element, ghost: Element): void {
  const copies = partsOf(ghost);
  sheet?.replaceSync('');
  for (const [index, from] of partsOf(item).entries()) {
    const copy = copies[index];
    // A custom element may have filled its clone in another way.
    if (copy?.localName !== from.localName) return;
    copyStyles(getComputedStyle(from), unshadowed(copy as HTMLElement).style);
    copyPseudoElements(from, copy, index);
    if (from.localName === 'select') (copy as HTMLSelectElement).value = (from as HTMLSelectElement).value;
  }
}

function wrap(content: Element, tag: string, styles: object): HTMLElement {
  const holder = document.createElement(tag);
  Object.assign(holder.style, styles);
  holder.append(content);
  return holder;
}

/** Takes the copy out of the layout that `original` is in, and gives the copy the size and the background of `original`. */
function standAlone(ghost: Element, original: Element, isSameHeight: boolean): Element {
  const box = original.getBoundingClientRect();
  const [x, y] = scaleOf(original, box);
  const { style } = unshadowed(ghost as HTMLElement);
  const size = { boxSizing: 'border-box', width: `${box.width / x}px`, maxWidth: 'none', minWidth: 0, margin: 0 };
  const still = { transform: 'none', translate: 'none', scale: 'none', zoom: 1 };
  Object.assign(style, size, still, { position: 'relative', inset: 'auto', float: 'none', listStyle: 'none' });
  if (isSameHeight) Object.assign(style, { height: `${box.height / y}px`, minHeight: 0, maxHeight: 'none' });
  if (style.display === 'inline') style.display = 'block';
  const around = original.parentElement && getComputedStyle(original.parentElement);
  if (around && style.gridTemplateColumns.startsWith('subgrid')) {
    Object.assign(style, { gridTemplateColumns: around.gridTemplateColumns, columnGap: around.columnGap });
  }
  let whole = ghost;
  const isRow = ghost.localName === 'tr';
  const { spacing, indent } = isRow ? spacingOf(original) : { spacing: 0, indent: 0 };
  if (isRow) {
    const { borderCollapse } = getComputedStyle(original);
    const table = {
      ...size,
      borderCollapse,
      borderSpacing: `${spacing}px 0`,
      width: `${box.width / x + 2 * indent}px`,
    };
    whole = wrap(wrap(ghost, 'tbody', {}), 'table', table);
  }
  const grounds = ancestry(original).map((el) => getComputedStyle(el).backgroundColor);
  const scaled = wrap(whole, 'div', {
    display: 'flex',
    width: 'max-content',
    transformOrigin: '0 0',
    transform: `scale(${x},${y}) translate(${-indent}px)`,
  });
  return wrap(scaled, 'div', {
    width: `${box.width}px`,
    height: isSameHeight ? `${box.height}px` : '',
    borderRadius: style.borderRadius,
    backgroundColor: grounds.find((color) => !/^rgba|\//.test(color)) ?? '',
  });
}

/** A copy of `item` that keeps its looks anywhere in the page. If `item` is not in the page, the copy takes the size of `original`. */
export function ghostOf(item: Element, original: Element = item): Element {
  const ghost = item.cloneNode(true) as HTMLElement;
  // An element that the app has made for the drag is not in the page, and keeps its own style rules.
  if (item.isConnected) copyLooks(item, ghost);
  else if (original.isConnected) {
    const { font, color } = getComputedStyle(original);
    Object.assign(unshadowed(ghost).style, { font, color });
    if (ghost.localName === 'tr') {
      for (const [index, cell] of [...ghost.children].entries()) {
        const width = `${original.children[index]?.getBoundingClientRect().width}px`;
        Object.assign((cell as HTMLElement).style, { boxSizing: 'border-box', width });
      }
    }
  }
  // A second radio of the same name would take the choice from the first.
  for (const el of [ghost, ...ghost.querySelectorAll('[id],[name]')]) {
    el.removeAttribute('id');
    el.removeAttribute('name');
  }
  const model = item.isConnected ? item : original;
  return model.getClientRects().length ? standAlone(ghost, model, item.isConnected) : ghost;
}
