import type { Scanner } from '@quoin/dom/support';

/** The source of a pattern for the start of an end tag. HTML has fewer kinds of space than `\s`. */
export function endTagOf(tag: string): string {
  return `</${tag}[\t\n\f\r />]`;
}

/** Where the content of a `<script>` or `<style>` that starts at the cursor ends, if it does. */
export function endOfCode({ source, index }: Scanner, tag: string): number | undefined {
  const marks = new RegExp(tag === 'script' ? `<!(?=--)|-->|${endTagOf('?script')}` : endTagOf(tag), 'gi');
  marks.lastIndex = index;
  // After "<!--", a "<script" makes the browser pass over the next end tag.
  let level = 0;
  for (let mark: RegExpExecArray | null; (mark = marks.exec(source)); ) {
    if (mark[0] === '<!') level ||= 1;
    else if (mark[0] === '-->') level = 0;
    else if (mark[0][1] !== '/') level &&= 2;
    else if (level === 2) level = 1;
    else return mark.index;
  }
  return undefined;
}

/** Whether text would hold a tag, or leave a comment open, if it were read as markup, as all text in SVG is. */
export function holdsMarkup(text: string): boolean {
  const closed = (_: string, commentEnd?: string, dataEnd?: string): string => (commentEnd || dataEnd ? '' : '<!');
  return /<[a-z/!?]/i.test(text.replace(/<!--.*?(-->|$)|<!\[CDATA\[.*?(\]\]>|$)/gs, closed));
}

/**
 * Some stretches are text to one browser and markup to another, such as the content of `<noscript>`.
 * Both readings must be between tags where the stretch ends. If not, the place of any later field is in doubt.
 */
export class Doubts {
  /** The first position at which the readings differ. */
  from: number = Infinity;
  readonly #scanner: Scanner;
  readonly #ends = new Map<string, number>();

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  add(position: number): void {
    this.from = Math.min(this.from, position);
  }

  /** A stretch starts at the cursor, and ends where `end` first matches. */
  mayBeText(end: string): void {
    const { source, index } = this.#scanner;
    if ((this.#ends.get(end) ?? -1) > index) return;
    const pattern = new RegExp(end, 'gi');
    pattern.lastIndex = index;
    this.#ends.set(end, pattern.exec(source)?.index ?? Infinity);
  }

  /** All from `start` to the cursor was read as one tag, comment or script. */
  passed(start: number): void {
    for (const end of this.#ends.values()) if (start < end && end < this.#scanner.index) this.add(end);
  }
}
