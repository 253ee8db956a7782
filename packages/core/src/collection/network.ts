// Calls `save`: so many at a time, again after an outage, and with a question before the page is left.

import { unexpected } from '@quoin/dom/support';
import type { Change } from './types.ts';

export interface NetworkOptions {
  save?(change: Change): unknown;
  parallel?: number;
  confirmLeave?: boolean;
}

/** How a save has ended. An `interrupted` one has failed for want of a network, and is safe to send again. */
export interface Outcome {
  state: 'saved' | 'refused' | 'interrupted';
  answer?: object;
  error?: unknown;
}

const isOffline = (): boolean => globalThis.navigator?.onLine === false;

/** The JSON of a response, if it has any. It throws for a failure, and for a redirect to a page such as one to sign in. */
async function bodyOf(response: Response, { type }: Change): Promise<unknown> {
  function onUnread(error: Error): void {
    // A body that was cut off may have held the new row's key, without which the app's key could name another record.
    if (type === 'add' && error.name !== 'SyntaxError') throw error;
  }
  const body = response.ok && !response.bodyUsed ? await response.json().catch(onUnread) : undefined;
  if (response.ok && !(response.redirected && body === undefined)) return body;
  const cause = response.ok ? `redirected to ${response.url}` : `answered ${response.status}`;
  throw Object.assign(new Error(`The server ${cause}`), { response });
}

export class Network {
  readonly #options: NetworkOptions;
  readonly #isRow: (answer: unknown) => boolean;
  #sentCount = 0;
  /** The rows' turns to send, of which the first `#turnsTaken` are over. Shifting a long array would be slow. */
  readonly #turns: (() => void)[] = [];
  #turnsTaken = 0;
  readonly #turnsWhenOnline: (() => void)[] = [];
  /** How often the browser has gone offline or come back. */
  #switchCount = 0;

  constructor(options: NetworkOptions, isRow: (answer: unknown) => boolean) {
    this.#options = options;
    this.#isRow = isRow;
  }

  readonly #onSwitch = (): void => {
    this.#switchCount++;
    for (const turn of this.#turnsWhenOnline.splice(0)) this.whenOnline(turn);
  };

  readonly #onLeave = (event: Event): unknown => this.#options.confirmLeave === false || event.preventDefault();

  /** Listens only while changes are unsaved, so that an idle collection can be collected. */
  setBusy(isBusy: boolean): void {
    const method = isBusy ? 'addEventListener' : 'removeEventListener';
    for (const type of ['online', 'offline']) globalThis[method]?.(type, this.#onSwitch);
    globalThis[method]?.('beforeunload', this.#onLeave);
  }

  /** Calls `turn` once another save may start. */
  whenFree(turn: () => void): void {
    this.#turns.push(turn);
    this.#takeTurns();
  }

  whenOnline(turn: () => void): void {
    if (isOffline()) this.#turnsWhenOnline.push(turn);
    else this.whenFree(turn);
  }

  #takeTurns(): void {
    const turns = this.#turns;
    while (this.#turnsTaken < turns.length && this.#sentCount < (this.#options.parallel ?? 20))
      turns[this.#turnsTaken++]();
    if (this.#turnsTaken === turns.length) turns.length = this.#turnsTaken = 0;
  }

  /** Saves a change, even while offline, since `save` may need no network. */
  async send(change: Change, isRepeat?: boolean): Promise<Outcome> {
    const [wasOffline, switchCount] = [isOffline(), this.#switchCount];
    this.#sentCount++;
    try {
      const given = await new Promise((resolve) => resolve(this.#options.save?.(change)));
      const answer = given instanceof Response ? await bodyOf(given, change) : given;
      return { state: 'saved', answer: this.#rowIn(answer, change, given) };
    } catch (error) {
      const { response } = Object(error) as { response?: Response };
      // The interrupted `remove` has reached the server after all.
      if (isRepeat && change.type === 'remove' && response?.status === 404) return { state: 'saved' };
      const hasSwitched = switchCount !== this.#switchCount;
      // An `add` that was online for a moment may have reached the server, and a second would make another record.
      const isCutOff =
        change.type === 'add' ? wasOffline && isOffline() && !hasSwitched : wasOffline || isOffline() || hasSwitched;
      return { state: isCutOff && !response ? 'interrupted' : 'refused', error };
    } finally {
      this.#sentCount--;
      this.#takeTurns();
    }
  }

  /** The row that an answer is, if it is one. Without a status to say otherwise, any other object may be `{ error }`. */
  #rowIn(answer: unknown, { type, key }: Change, given: unknown): object | undefined {
    if (type === 'remove') return undefined;
    if (this.#isRow(answer)) return answer as object;
    if (key === undefined) throw unexpected('save to resolve to the new row, with its key', answer);
    if (answer === given && Object(answer) === answer) {
      throw unexpected('save to resolve to a row with its key, or to nothing if the change stands', answer);
    }
    return undefined;
  }
}
