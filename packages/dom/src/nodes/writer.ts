/** Writes values that have passed their rule to one place on an element. */
export interface Writer {
  /** Gives a new element its value. */
  set(el: Element, value: unknown): void;
  /** Replaces `previous`. The value `undefined` leaves the element as if it had never been given one. */
  change(el: Element, value: unknown, previous?: unknown): void;
}
