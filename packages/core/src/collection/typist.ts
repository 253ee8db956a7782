import { contentOf, controlRecordOf, keepTyping, resetControls, writing } from '@quoin/dom/controls';
import { entryOf, toText } from '@quoin/dom/support';

const textsByControl = new WeakMap<Element, Set<unknown>>();

const dataText = (control: Element): string => toText(controlRecordOf(control).data);

/** Keeps the server's word on a control's own saves from rewriting that control. A feed may repeat any of them, and late. */
export class Typist {
  #control: HTMLInputElement | undefined;
  /** What the control has held before and after its edits, and what it has been answered. */
  #texts = new Set<unknown>();

  /** Call this at each edit. */
  noteEdit(): void {
    if (!writing) return;
    const control = (this.#control = writing as HTMLInputElement);
    this.#texts = entryOf(textsByControl, control, () => new Set());
    this.#texts.add(dataText(control)).add(contentOf(control));
  }

  /** Calls `show`, which brings answers or else other news. Another user's change shows at once. */
  hear(show: () => void, isAnswer?: boolean): void {
    const control = this.#control as HTMLInputElement;
    if (!keepTyping(control, show)) {
      this.#control = undefined;
      return;
    }
    const text = dataText(control);
    if (isAnswer) this.#texts.add(text);
    else if (!this.#texts.has(text)) resetControls([control]);
  }
}
