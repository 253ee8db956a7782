import type { Scanner } from '@quoin/dom/support';
import { takeArguments, takeLiteral } from './calls.ts';
import { PATH, parsePath } from './paths.ts';
import type { Call, Field } from './tree.ts';

const FIELD_START = new RegExp(`([{<])(${PATH})(?=[:}])`, 'uy');
const CALL_START = /:(this\.)?([\p{L}_$][\p{L}\p{N}_$]*)/uy;
// The pattern looks no further than the next "{[", so that a source with many of those takes linear time.
const INLINE_CODE = /\{\[(?:(?!\{\[).)*?\]\}/sy;

/** Reads `{path:format}` or `<path:format>` at the cursor, inside so many `loops`. If it is neither, the cursor stays. */
export function takeField(scanner: Scanner, loops: number): Field | undefined {
  const start = scanner.index;
  const [, open, path] = scanner.take(FIELD_START) ?? [];
  const calls: Call[] = [];
  for (let match: RegExpExecArray | null; open && (match = scanner.take(CALL_START)); ) {
    const takeOne = (): unknown => {
      const literal = takeLiteral(scanner);
      return literal.length
        ? literal[0]
        : scanner.fail(`Arguments must be literals${DEV ? ': put code in a renderer, as in {field:this.fn}' : ''}`);
    };
    const values = takeArguments(scanner, takeOne);
    calls.push({
      name: match[2],
      position: match.index + 1,
      ...(match[1] && { isRenderer: true }),
      ...(values && { values }),
    });
  }
  if (!open || !scanner.take(open === '{' ? /\}/y : />/y)) {
    if (calls.some((call) => call.values)) scanner.fail(`Expected "${open === '{' ? '}' : '>'}"`);
    scanner.index = start;
    if (scanner.sees(INLINE_CODE)) {
      scanner.fail(`Inline code is not run${DEV ? ': put it in a renderer, as in {field:this.fn}' : ''}`);
    }
    return undefined;
  }
  const afterRaw = calls.find((_, index) => calls[index - 1]?.name === 'raw' && !calls[index - 1].isRenderer);
  if (afterRaw) scanner.fail('No format may follow :raw', afterRaw.position);
  return { kind: 'field', path: parsePath(path, loops), ...(calls[0] && { calls }) };
}
