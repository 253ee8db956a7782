import { report } from '@quoin/dom/support';
import { inOneWrite } from '../data/update.ts';
import { Typist } from './typist.ts';

/** Brings the server's word to the page, in as few updates as may be. */
export class Updates {
  readonly typist: Typist | undefined = WITHOUT_CONTROLS ? undefined : new Typist();
  readonly #tasks: (() => void)[] = [];

  now(apply: () => void, isAnswer?: boolean): void {
    if (this.typist) this.typist.hear(() => inOneWrite(apply), isAnswer);
    else inOneWrite(apply);
  }

  /** Tasks that come together, as answers do, make one update. A task that one of them adds waits for the next. */
  later(task: () => void): void {
    if (this.#tasks.push(task) === 1) queueMicrotask(() => this.now(() => this.#runTasks(), true));
  }

  #runTasks(): void {
    for (const task of this.#tasks.splice(0)) {
      try {
        task();
      } catch (error) {
        report(error);
      }
    }
  }
}
