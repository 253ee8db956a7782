import { dragView } from './view.ts';

/** An element that floats above everything, modal dialogs too, and that neither pointer nor reader can reach. */
export function createOverlay(className: string, styles: string): HTMLElement {
  const el = document.createElement('div');
  el.className = className;
  el.popover = 'manual';
  el.inert = true;
  el.setAttribute('aria-hidden', 'true');
  el.style.cssText = `position:fixed;inset:auto;z-index:2147483647;margin:0;padding:0;border:0;overflow:visible;pointer-events:none;${styles}`;
  return el;
}

export function showOverlay(el: HTMLElement): void {
  if (el.isConnected) return;
  dragView.document.body.append(el);
  el.showPopover?.();
  // The overlay is placed in the pixels of the viewport, so the page's zoom must be undone.
  el.style.zoom = '';
  if (el.currentCSSZoom && el.currentCSSZoom !== 1) el.style.zoom = `${1 / el.currentCSSZoom}`;
}
