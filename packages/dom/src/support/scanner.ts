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

  /** Throws a `SyntaxError` that has `position`, `line` and `column`. */
  fail(message: string, position: number = this.index): never {
    const lines = this.source.slice(0, position).split('\n');
    const line = lines.length;
    const column = lines[line - 1].length + 1;
    const place = this.#kind === 'selector' ? `position ${position}` : `line ${line}, column ${column}`;
    let text = `${message}, at ${place} of the ${this.#kind}`;
    if (DEV) {
      const before = lines[line - 1].slice(-60).replaceAll('\t', ' ');
      const after = this.source.slice(position, position + 60).split('\n')[0];
      text += `\n${before}${after}\n${' '.repeat(before.length)}^`;
    }
    throw Object.assign(new SyntaxError(text), { position, line, column });
  }
}
