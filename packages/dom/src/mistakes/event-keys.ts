import { warnOnce } from '../support/warnings.ts';
import { isSlip } from './slips.ts';

/** An app may name its own events as it likes, so only a near miss of one of these names counts as a slip. */
export const COMMON_EVENTS: string[] = /* @__PURE__ */ `click dblclick contextmenu input beforeinput change submit focus
  focusin focusout blur scroll wheel keydown keyup keypress mousedown mouseup mousemove mouseover mouseout mouseenter
  mouseleave pointerdown pointerup pointermove pointerover pointerout pointerenter pointerleave pointercancel touchstart
  touchmove touchend dragstart dragover dragend animationend transitionend`.split(/\s+/);

/** Events that are tags too, and so may be meant as selectors. */
const ALSO_A_TAG = /^(input|select|progress|search)$/;

const isNative = (type: string): boolean => COMMON_EVENTS.includes(type) || `on${type}` in HTMLElement.prototype;

function nativeMeant(type: string): string | undefined {
  const plain = type.toLowerCase().replace('doubleclick', 'dblclick');
  const bare = plain.replace(/^(on[:-]?|@)/, '');
  if (bare !== plain && isNative(bare)) return bare;
  return COMMON_EVENTS.find((known) => known === plain) ?? COMMON_EVENTS.find((known) => isSlip(plain, known));
}

function fixFor(type: string, selector: string): string | undefined {
  const write = (...words: string[]): string => `Write "${words.join(' ').trim()}"`;
  const words = selector.split(/\s+/);
  const last = words.pop() as string;
  const isEventLast = isNative(last) && !ALSO_A_TAG.test(last);
  if (isNative(type.replace(/,$/, '')))
    return type.endsWith(',') || isEventLast ? 'Give each event a key of its own' : undefined;
  const isSelector = /^[.#[*>]/.test(type);
  if (isEventLast || (isSelector && isNative(last))) return `The event comes first. ${write(last, type, ...words)}`;
  if (isSelector) return `A key starts with an event. ${write('click', type, selector)}, for a click`;
  const [, head, tail] = /^(\w+)([.#[].*)/.exec(type) ?? [];
  if (COMMON_EVENTS.includes(head)) return `A space comes before the selector. ${write(head, tail, selector)}`;
  const meant = nativeMeant(type);
  return meant && write(meant, selector);
}

/** Warns of a key in `on` that was surely meant for an event of the browser's, and will never hear it. */
export function checkEventKey(key: string, type: string, selector: string): void {
  const fix = fixFor(type, selector);
  if (fix) warnOnce(`The handler for "${key}" will not hear what it is meant to. ${fix}`);
}
