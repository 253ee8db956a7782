import type { Scanner } from '@quoin/dom/internal';
import { takeArguments, takeLiteral } from './calls.ts';
import { type Call, compileChain } from './chain.ts';
import type { Context } from './context.ts';
import { compilePath, PATH } from './paths.ts';
import type { Read } from './tree.ts';

const FIELD_START = new RegExp(`([{<])(${PATH})(?=[:}])`, 'uy');
const CALL_START = /:(this\.)?([\p{L}_$][\p{L}\p{N}_$]*)/uy;
// It looks no further than the next start, so that many starts take linear time.
const INLINE_CODE = /\{\[(?:(?!\{\[).)*?\]\}/sy;

/** Reads `{path:format}` or `<path:format>` at the cursor. If it is neither, the cursor stays. */
export function readField(scanner: Scanner): { path: string; calls: Call[] } | undefined {
  const start = scanner.index;
  const [, open, path] = scanner.take(FIELD_START) ?? [];
  const calls: Call[] = [];
  for (let match: RegExpExecArray | null; open && (match = scanner.take(CALL_START)); ) {
    const takeOne = (): unknown => {
      const literal = takeLiteral(scanner);
      return literal.length
        ? literal[0]
        : scanner.fail('Arguments must be literals: put code in a renderer, as in {field:this.fn}');
    };
    const values = takeArguments(scanner, takeOne);
    calls.push({ name: match[2], isRenderer: !!match[1], values, position: match.index + 1 });
  }
  if (!open || !scanner.take(open === '{' ? /\}/y : />/y)) {
    if (calls.some((call) => call.values)) scanner.fail(`Expected "${open === '{' ? '}' : '>'}"`);
    scanner.index = start;
    if (scanner.sees(INLINE_CODE)) {
      scanner.fail('Inline code is not run: put it in a renderer, as in {field:this.fn}');
    }
    return undefined;
  }
  return { path, calls };
}

/** Compiles the field at the cursor, if there is one. `takesMarkup` says whether markup means anything there. */
export function takeField(scanner: Scanner, context: Context, takesMarkup: boolean): Read | undefined {
  const field = readField(scanner);
  if (!field) return undefined;
  const { path, calls } = field;
  const isOptional = calls.some((call) => call.isRenderer || call.name === 'defaultValue');
  const read = compilePath(path, context, DEV && !isOptional ? (context.warned ??= new Set()) : undefined);
  if (!calls.length) return read;
  const format = compileChain(scanner, context, calls, takesMarkup);
  return (data, scope) => format(read(data, scope), data);
}
