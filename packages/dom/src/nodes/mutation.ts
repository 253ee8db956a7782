import { focusedIn } from '../support/tree.ts';
import { unshadowed } from '../support/unshadowed.ts';

/** The socket for `animated`, which must see an element's children before they change. */
let beforeChange: ((parent: Node | null, node?: Node) => void) | undefined;

export function setBeforeChange(listener: typeof beforeChange): void {
  beforeChange = listener;
}

/** Set while a scroll brings and takes nodes, which are not new to the user. They get no animation or `autofocus`. */
export let isMotionPaused = false;

export function withoutMotion(render: () => void): void {
  const wasPaused = isMotionPaused;
  isMotionPaused = true;
  try {
    render();
  } finally {
    isMotionPaused = wasPaused;
  }
}

/** Set while nodes leave their place. Chromium then fires `change` on a control that was being typed in. */
export let isRemoving = false;

function removing(remove: () => void): void {
  const wasRemoving = isRemoving;
  isRemoving = true;
  try {
    remove();
  } finally {
    isRemoving = wasRemoving;
  }
}

/** Closes the modal dialogs in a node that have the focus. Only that gives the focus back to what opened them. */
function closeDialogsIn(node: Node): void {
  const dialog = unshadowed(focusedIn(node))?.closest<HTMLDialogElement>('dialog[open]');
  if (!dialog || !unshadowed(node).contains(dialog) || !dialog.matches(':modal')) return;
  dialog.close();
  closeDialogsIn(node);
}

// Every change to the structure of a page goes through these four, for `mount` and `DomHelper` alike.

export function insertNode(parent: Node, node: Node, before: Node | null): void {
  beforeChange?.(parent, node);
  parent.insertBefore(node, before);
}

export function removeNode(node: ChildNode): void {
  beforeChange?.(node.parentNode);
  removing(() => {
    closeDialogsIn(node);
    unshadowed(node).remove();
  });
}

/** One call empties an element faster than many. */
export function removeContent(parent: Node): void {
  beforeChange?.(parent);
  removing(() => {
    if (parent.nodeName !== 'DIALOG') closeDialogsIn(parent);
    parent.textContent = '';
  });
}

/** Moves a node within its parent, and keeps focus, and what else the browser can keep. */
export function moveNode(parent: Node, node: Node, before: Node | null): void {
  const focused = focusedIn(parent);
  // Other code may have taken the node, and `moveBefore` cannot cross documents.
  if ('moveBefore' in parent && node.isConnected && node.parentNode === parent) {
    beforeChange?.(parent);
    (parent as ParentNode).moveBefore(node, before);
    // Firefox drops the keys that are typed into a moved control until it has been laid out again.
    if (focused && unshadowed(node).contains(focused)) queueMicrotask(() => focused.getClientRects());
    return;
  }
  removing(() => insertNode(parent, node, before));
  if (focused && focused !== focusedIn(parent)) unshadowed(focused).focus({ preventScroll: true });
}
