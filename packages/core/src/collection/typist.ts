import { contentOf, controlRecordOf, resetControls } from '@quoin/dom/controls';
import { entryOf, toText } from '@quoin/dom/support';
import { holdTyping } from '../forms/answers.ts';
import { writing } from '../forms/edits.ts';
import { afterUpdate } from '../ownership/schedule.ts';

const textsByControl = new WeakMap<Element, Set<unknown>>();

const dataText = (control: Element): string => toText(controlRecordOf(control).data);

/** Keeps the server's word on a control's own saves from rewriting that control. A feed may repeat any of them, and late. */
export class Typist {
  #control: HTMLInputElement | undefined;
  /** What the control has held before and after its edits, and what it has been answered. */
  #texts = new Set<unknown>();
  /** Set once a save has been answered without its values. The feed then brings them, so none of its news is surely another user's. */
  #isAnsweredByFeed = false;

  /** Call this at each edit. */
  noteEdit(): void {
    if (!writing) return;
    const control = (this.#control = writing as HTMLInputElement);
    this.#texts = entryOf(textsByControl, control, () => new Set());
    this.#texts.add(dataText(control)).add(contentOf(control));
  }

  noteAnswer(changes: object, answer: object = {}): void {
    this.#isAnsweredByFeed ||= Object.keys(changes).some((name) => !(name in answer));
  }

  /** Calls `show`, which brings answers or else other news. Another user's change shows at once. */
  hear(show: () => void, isAnswer?: boolean): void {
    const control = this.#control as HTMLInputElement;
    const afterAnswer = control && holdTyping(control);
    if (!afterAnswer) this.#control = undefined;
    show();
    if (!afterAnswer) return;
    // In an app's batch, the control has yet to get its data.
    afterUpdate(() => {
      afterAnswer();
      if (isAnswer || this.#isAnsweredByFeed) this.#texts.add(dataText(control));
      else if (!this.#texts.has(dataText(control))) resetControls([control]);
    });
  }
}
