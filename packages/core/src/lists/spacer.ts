/** An empty element that takes up the height of the rows that are not rendered. */
export class Spacer {
  readonly el: HTMLElement;

  constructor(parent: Node) {
    const name = (parent as Element).localName;
    this.el = document.createElement(
      /^t(able|body|head|foot)$/.test(name) ? 'tr' : /^[uo]l$/.test(name) ? 'li' : 'div',
    );
    this.el.setAttribute('aria-hidden', 'true');
    this.el.style.cssText = 'margin:0;padding:0;border:0;min-height:0;flex:none;visibility:hidden;grid-column:1/-1';
  }

  set height(height: number) {
    this.el.style.height = `${Math.max(height, 0)}px`;
  }
}
