import { decodeHtml } from '@quoin/dom/rules';
import { MAX_DEPTH, Scanner } from '@quoin/dom/support';
import { parseCondition } from './conditions.ts';
import { addPart, type Block, type Branch, type Expression, type Field, type Part } from './tree.ts';

export const MAX_LENGTH: number = 2 ** 20;
const BLOCK_END = /<\/tpl\s*>|<tpl\s+else/y;

/** What differs from one kind of place in the source to another. */
export interface Place {
  /** Where the place ends. */
  end?: RegExp;
  takesMarkup?: boolean;
  /** Reads a tag at the cursor into `parts`. Returns false if there is no tag. */
  takeTag?(parts: Part[]): boolean;
  /** Turns the author's text into markup, in a place where the text is not markup already. */
  literal?(text: string): string;
  /** Makes the end of a literal safe to be followed by anything. */
  seal?(literal: string): string;
  /** Wraps the reading of a block's body. */
  enclose?(takeBody: () => Part[]): Part[];
}

/** Reads the field at the cursor, if there is one. */
export type FieldReader = (scanner: Scanner, loops: number) => Field | undefined;

/** Reads literals, fields and `<tpl>` blocks. It knows nothing of HTML, which a `Place` adds. */
export class PartReader extends Scanner {
  readonly #takeField: FieldReader;
  #depth = 0;
  #loops = 0;
  /** Where the latest field or block starts. */
  lastSlot = -1;
  /** Whether the source is that of `html`. */
  isTagged = false;

  constructor(source: string, takeField: FieldReader) {
    super(source, 'template');
    if (source.length > MAX_LENGTH) throw new RangeError('The template is over the limit of 1 MB');
    this.#takeField = takeField;
  }

  takeAll(place: Place): Part[] {
    const parts = this.takeParts(place);
    return this.done ? parts : this.fail('There is no open <tpl> for this');
  }

  /** Reads up to `end`. Inside a block, only the end of the place counts. */
  takeParts(place: Place, end: RegExp | undefined = place.end): Part[] {
    const parts: Part[] = [];
    const seal = (): void => {
      if (place.seal && typeof parts.at(-1) === 'string') parts.push(place.seal(parts.pop() as string));
    };
    while (!this.done && !this.sees(BLOCK_END) && !(end && this.sees(end))) {
      const start = this.index;
      const part = this.#takeBlock(place) ?? this.#takeField(this, this.#loops);
      if (part) {
        if (part.kind === 'field' && part.calls && place.takesMarkup) part.takesMarkup = true;
        this.lastSlot = Math.max(this.lastSlot, start);
        seal();
        parts.push(part);
      } else if (!place.takeTag?.(parts)) {
        const text = this.take(/.[^{<>"'\s/\]-]*/sy)?.[0] as string;
        addPart(parts, place.literal?.(text) ?? text);
      }
    }
    if (this.sees(BLOCK_END)) seal();
    return parts;
  }

  /** Reads `="…"` and the end of the tag. */
  #takeExpression(): Expression {
    const [, , text] = this.take(/\s*=\s*(["'])(.*?)\1/sy) ?? this.fail('Expected ="…"');
    const start = this.index - 1 - text.length;
    const inner = new Scanner(decodeHtml(text), 'template');
    inner.fail = (message, position = inner.index) => this.fail(message, start + position);
    const expression = parseCondition(inner, this.#loops, start);
    return this.take(/\s*>/y) ? expression : this.fail('Expected ">"');
  }

  #takeBody(place: Place): Part[] {
    const takeBody = (): Part[] => this.takeParts(place);
    return place.enclose?.(takeBody) ?? takeBody();
  }

  #takeBlock(place: Place): Block | undefined {
    const start = this.index;
    if (!this.take(/<tpl(?=[\s>])\s*/y)) return undefined;
    if (++this.#depth > MAX_DEPTH) this.fail(`Nesting is over the limit of ${MAX_DEPTH} levels`, start);
    const keyword = this.take(/for\b|if\b|>/y)?.[0] ?? this.fail('Expected for="…" or if="…"');
    let block: Block;
    if (keyword === 'for') {
      const items = this.#takeExpression();
      this.#loops++;
      block = { kind: 'loop', items, body: this.#takeBody(place) };
      this.#loops--;
    } else {
      const branches: Branch[] = [];
      let test = keyword === 'if' ? this.#takeExpression() : undefined;
      for (;;) {
        branches.push({ test, body: this.#takeBody(place) });
        const next = test && this.take(/<tpl\s+else(if\b|\s*>)/y);
        if (!next) break;
        test = next[1] === 'if' ? this.#takeExpression() : undefined;
      }
      block = { kind: 'choice', branches };
    }
    if (this.sees(/<tpl/y)) this.fail('Expected </tpl>');
    if (!this.take(/<\/tpl\s*>/y)) this.fail('This <tpl> has no </tpl>', start);
    this.#depth--;
    return block;
  }
}
