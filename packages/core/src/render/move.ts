import { unshadowed } from '@quoin/dom/internal';

type Parent = Node & { moveBefore?(node: Node, before: Node | null): void };

export function focusedIn(node: Node): HTMLElement | null | undefined {
  return (node.getRootNode() as Document).activeElement as HTMLElement | null | undefined;
}

/** Moves a node within its parent, and keeps focus, and what else the browser can keep. */
export function moveNode(parent: Parent, node: Node, before: Node | null): void {
  // Other code may have taken the node, and `moveBefore` cannot cross documents.
  if (parent.moveBefore && node.isConnected && node.parentNode === parent) {
    parent.moveBefore(node, before);
    return;
  }
  const focused = focusedIn(parent);
  parent.insertBefore(node, before);
  if (focused && focused !== focusedIn(parent)) unshadowed(focused).focus({ preventScroll: true });
}
