/** The window of the drag under way, or of the last one. A zone may be in a frame of the page that runs the script. */
export let dragView = globalThis as Window & typeof globalThis;

export function setDragView(el: Element): void {
  dragView = el.ownerDocument.defaultView ?? window;
}
