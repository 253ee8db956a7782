// The wrapper's methods for attributes, styles, visibility and size.

import { applyStyles } from '@quoin/dom';
import { styleOf } from '@quoin/dom/selectors';
import { attributeName } from '@quoin/dom/specs';
import { pageXY, toText, unshadowed } from '@quoin/dom/support';
import { ExtElement } from './element.ts';
import type { LooksMethods, Styles } from './element-methods.ts';

const modes = new WeakMap<ExtElement, number>();
/** The inline `display` that an element had before it was hidden. */
const displays = new WeakMap<Element, string>();

/** Puts an element at a point of the page, by its `left` and `top`. */
export function moveTo(el: HTMLElement, [x, y]: [x: number, y: number]): void {
  const { style } = unshadowed(el);
  if (getComputedStyle(el).position === 'static') style.position = 'relative';
  const { left, top } = getComputedStyle(el);
  const [nowX, nowY] = pageXY(el);
  style.left = `${(Number.parseFloat(left) || 0) + x - nowX}px`;
  style.top = `${(Number.parseFloat(top) || 0) + y - nowY}px`;
}

function setSize(wrapper: ExtElement, name: string, size: number | string, sides: string[]): ExtElement {
  if (Number.isNaN(+size) || size === '') return wrapper.setStyle(name, size);
  const style = getComputedStyle(wrapper.dom);
  const edges =
    style.boxSizing === 'border-box' ? [] : sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
  const inner = edges.reduce((left, edge) => left - (Number.parseFloat(style.getPropertyValue(edge)) || 0), +size);
  return wrapper.setStyle(name, `${Math.max(inner, 0)}px`);
}

export const LOOKS_METHODS: LooksMethods<ExtElement> & ThisType<ExtElement> = {
  set(attributes) {
    for (const [key, value] of Object.entries(attributes)) {
      if (key === 'style') this.applyStyles(value as Styles);
      else if (value == null) this.dom.removeAttribute(attributeName(key));
      else this.dom.setAttribute(attributeName(key), toText(value));
    }
    return this;
  },
  getAttribute(name) {
    return this.dom.getAttribute(name);
  },
  setStyle(name: Styles, value?: string | number | null) {
    return this.applyStyles(
      typeof name === 'string' && value !== undefined ? { [name]: value === '' ? null : value } : name,
    );
  },
  applyStyles(styles) {
    applyStyles(this.dom, styles);
    return this;
  },
  getStyle(name) {
    return styleOf(this.dom, name) ?? '';
  },
  getValue(asNumber?: boolean) {
    const { value } = this.dom as HTMLInputElement;
    return (asNumber ? Number.parseInt(value, 10) : value) as string & number;
  },
  focus() {
    unshadowed(this.dom).focus();
    return this;
  },
  setVisibilityMode(mode) {
    modes.set(this, mode);
    return this;
  },
  setVisible(isOn) {
    return modes.get(this) === ExtElement.DISPLAY
      ? this.setDisplayed(!!isOn)
      : this.setStyle('visibility', isOn ? 'visible' : 'hidden');
  },
  setDisplayed(isOn) {
    const { dom } = this;
    const { style } = unshadowed(dom);
    if (style.display !== 'none') displays.set(dom, style.display);
    style.display = typeof isOn === 'string' ? isOn : isOn ? (displays.get(dom) ?? '') : 'none';
    // A style sheet may be what hides the element.
    if (isOn === true && getComputedStyle(dom).display === 'none') style.display = 'revert';
    return this;
  },
  isVisible() {
    const { display, visibility } = getComputedStyle(this.dom);
    return display !== 'none' && visibility !== 'hidden';
  },
  show() {
    return this.setVisible(true);
  },
  hide() {
    return this.setVisible(false);
  },
  toggle() {
    return this.setVisible(!this.isVisible());
  },
  getWidth() {
    return this.dom.offsetWidth;
  },
  getHeight() {
    return this.dom.offsetHeight;
  },
  setWidth(width) {
    return setSize(this, 'width', width, ['left', 'right']);
  },
  setHeight(height) {
    return setSize(this, 'height', height, ['top', 'bottom']);
  },
  getX() {
    return this.getXY()[0];
  },
  getY() {
    return this.getXY()[1];
  },
  setXY(xy) {
    moveTo(this.dom, xy);
    return this;
  },
};
