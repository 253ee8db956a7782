import { faultIn } from './errors.ts';

/** A cursor over source text, for the selector and template parsers. Its patterns must be sticky. */
export class Scanner {
  index = 0;
  declare readonly source: string;
  readonly #kind: 'selector' | 'template';

  constructor(source: string, kind: 'selector' | 'template') {
    this.source = source;
    this.#kind = kind;
  }

  get done(): boolean {
    return this.index >= this.source.length;
  }

  /** Tests at the cursor without moving it. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.index;
    return pattern.test(this.source);
  }

  /** Matches at the cursor and moves past the match. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.source);
    if (match) this.index = pattern.lastIndex;
    return match;
  }

  fail(message: string, position: number = this.index): never {
    throw faultIn(this.source, position, message, this.#kind);
  }
}
