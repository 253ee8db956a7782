import { unshadowed } from '../../support/unshadowed.ts';

/** A copy of an item that looks like it away from its place. `original` is measured, if it is in the page. */
export function ghostOf(item: Element, original: Element = item): Element {
  let ghost = item.cloneNode(true) as HTMLElement;
  if (original.isConnected) {
    const { font, color } = getComputedStyle(original);
    const fixWidth = (copy: Element | undefined, from: Element): void => {
      if (copy)
        Object.assign(unshadowed(copy as HTMLElement).style, {
          boxSizing: 'border-box',
          width: `${from.getBoundingClientRect().width}px`,
        });
    };
    Object.assign(unshadowed(ghost).style, { font, color, margin: 0, position: 'static', listStyle: 'none' });
    fixWidth(ghost, original);
    if (ghost.localName === 'tr')
      [...original.children].forEach((cell, index) => void fixWidth(ghost.children[index], cell));
  }
  if (ghost.localName === 'tr') {
    // Copies of its own body and table, so that the page's rules for rows still apply.
    for (const tag of ['tbody', 'table']) {
      const holder = (unshadowed(original).closest(tag)?.cloneNode() ?? document.createElement(tag)) as HTMLElement;
      Object.assign(holder.style, { margin: 0, width: 'max-content', minWidth: 0, height: 'auto' });
      holder.append(ghost);
      ghost = holder;
    }
  }
  // A second radio of the same name would take the choice from the first.
  for (const el of [ghost, ...ghost.querySelectorAll('[id],[name]')]) {
    el.removeAttribute('id');
    el.removeAttribute('name');
  }
  return ghost;
}
