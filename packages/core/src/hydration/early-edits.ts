// What the user did to the server's controls before the script ran.

import {
  bindControl,
  contentOf,
  controlRecordOf,
  flagOf,
  isEditable,
  navigationType,
  resetControls,
  showControls,
} from '@quoin/dom/controls';
import { focusedIn, unshadowed } from '@quoin/dom/support';
import { rowOf } from '../data/row-of.ts';
import { editOf, writeEdit } from '../forms/edits.ts';
import type { Differences } from './differences.ts';

const CONTROL = 'input,select,textarea,[contenteditable]';

const controlsIn = (parent: Node): HTMLInputElement[] => [
  ...(parent as Element).querySelectorAll<HTMLInputElement>(CONTROL),
];

/** A copy of a control as its markup has it. */
function untouched(control: HTMLInputElement): HTMLInputElement & { selectedIndex?: number } {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true));
  unshadowed(form).reset();
  return copy as HTMLInputElement;
}

function setContent(control: HTMLInputElement, content: unknown): void {
  if (contentOf(control) === content || isEditable(control)) return;
  const { options } = control as Element as HTMLSelectElement;
  if (options) for (const option of options) option.selected = (content as string)[option.index] === '1';
  else control[flagOf(control) ?? 'value'] = content as never;
}

/**
 * Whether the browser may have filled the controls from an earlier visit, by their places. Firefox and Safari do so before any
 * script runs, after Back, and Firefox after a reload too.
 */
export function mayBeRestored(): boolean {
  const type = navigationType();
  // In Firefox, a click or a key before the script runs does not show that the user has changed every control that differs.
  const isUserFirst = navigator.userActivation?.hasBeenActive && !navigator.userAgent.includes('Firefox');
  return type === 'back_forward' || (type === 'reload' && !isUserFirst);
}

/** Finds the controls that the user has changed, with what they hold, and keeps their bindings from showing the data in them. */
export function holdEdits(host: Node): Map<HTMLInputElement, unknown> {
  const edits = new Map();
  const isRestored = mayBeRestored();
  for (const control of controlsIn(host)) {
    if (isRestored && !(control === focusedIn(host) && navigator.userActivation?.hasBeenActive)) continue;
    const content = contentOf(control);
    // What an editable element held at first is gone, so only the focus tells.
    const isChanged = isEditable(control)
      ? control === focusedIn(host)
      : content !== (flagOf(control) ? control.defaultChecked : control.defaultValue) &&
        content !== contentOf(untouched(control));
    if (!isChanged) continue;
    edits.set(control, content);
    if (!WITHOUT_CONTROLS) controlRecordOf(control).isTyping = true;
  }
  return edits;
}

/** Notes the bound controls whose markup has another state than their data. Some rows differ in nothing else. */
export function compareBoundStates(differences: Differences): void {
  for (const control of controlsIn(differences.host)) {
    const { data } = controlRecordOf(control);
    if (data === undefined || isEditable(control)) continue;
    const copy = untouched(control);
    const server = contentOf(copy);
    bindControl(copy, data);
    showControls();
    // Markup cannot say that a select has no option chosen.
    if (contentOf(copy) !== server && copy.selectedIndex !== -1)
      differences.note(control, `${server}`, `${contentOf(copy)}`, 'state');
  }
}

/** Whether an element may now show another record than the user saw. Markup has no keys, so only differences can tell. */
function isInDoubt(el: Element, differences: Differences): unknown {
  const { host, changed, renamed, resized } = differences;
  if (el === host) return false;
  const parent = el.parentNode as Element;
  const row = rowOf(el);
  if (row && row !== rowOf(parent)) {
    if (el.matches('[id],[data-id]') && !renamed.has(el)) return false;
    if (row.find(({ node }) => changed.has(node))) return true;
  }
  const alike = ([...parent.childNodes] as HTMLInputElement[]).filter(
    (other) =>
      other !== el && other.nodeName === el.nodeName && (other.matches(CONTROL) || other.querySelector(CONTROL)),
  );
  const looksTheSame = ({ textContent, name }: HTMLInputElement): boolean =>
    textContent === el.textContent && name === (el as HTMLInputElement).name;
  return (
    renamed.has(el) ||
    (changed.has(el) && (alike[0] || /^(label|select)$/.test(el.localName))) ||
    (resized.has(parent) && alike.some(looksTheSame)) ||
    isInDoubt(parent, differences)
  );
}

function replay(control: HTMLInputElement, hasFocus: boolean): void {
  // Text that is still being typed is committed when the user leaves it.
  const isTyping = hasFocus && !flagOf(control) && !('options' in control);
  for (const type of isTyping ? ['input'] : ['input', 'change'])
    control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

/** Decides which early edits are kept, before the app has changed the page. Returns the function that replays them. */
export function judgeEdits(edits: Map<HTMLInputElement, unknown>, differences: Differences): () => void {
  const { host } = differences;
  const focused = focusedIn(host) as HTMLInputElement;
  const lost = [...edits.keys(), focused].filter((el) => host.contains(el) && isInDoubt(el, differences));
  return () => {
    // Every address is taken first, since one edit may take the row of another away.
    const early = [...edits].map(([control, content]) => ({
      control,
      content,
      edit: !WITHOUT_CONTROLS && !lost.includes(control) && editOf(control),
    }));
    // A filter or a tick is the likeliest to remove a row, whose handlers would then miss their edits. So those are replayed last.
    const turnOf = (control: HTMLInputElement): number => (rowOf(control) ? +!!flagOf(control) : 2);
    for (const { control, content, edit } of early.sort((a, b) => turnOf(a.control) - turnOf(b.control))) {
      const isLost = lost.includes(control);
      setContent(control, isLost ? contentOf(untouched(control)) : content);
      if (!WITHOUT_CONTROLS) {
        controlRecordOf(control).isTyping = false;
        if (isLost) resetControls([control]);
      }
      if (isLost || (control.type === 'radio' && !content)) continue;
      if (edit && !editOf(control)) writeEdit(control, edit);
      else replay(control, control === focused);
    }
    // The next key would land in another record's row.
    if (lost.includes(focused)) focused.blur();
  };
}
