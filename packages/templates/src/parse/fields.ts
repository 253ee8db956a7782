import { escapeHtml, Raw, raw, type Scanner, toText, View } from '@quoin/dom/internal';
import { BUILT_IN_FORMATS } from '../formats/format.ts';
import { nl2br } from '../formats/text.ts';
import { compileRenderer, takeArguments, takeLiteral } from './calls.ts';
import type { Context } from './context.ts';
import { nearestName } from './nearest-name.ts';
import { compilePath, PATH } from './paths.ts';
import type { Read } from './tree.ts';

type Step = (value: unknown, data: unknown) => unknown;

interface Call {
  name: string;
  isRenderer: boolean;
  values: unknown[] | undefined;
  position: number;
}

const FIELD_START = new RegExp(`([{<])(${PATH})(?=[:}])`, 'uy');
const CALL_START = /:(this\.)?([\p{L}_$][\p{L}\p{N}_$]*)/uy;
// It looks no further than the next start, so that many starts take linear time.
const INLINE_CODE = /\{\[(?:(?!\{\[).)*?\]\}/sy;

function compileCall(scanner: Scanner, context: Context, { name, isRenderer, values, position }: Call): Step {
  if (isRenderer) {
    const render = compileRenderer(scanner, context, name, position);
    return values ? (value) => render(value, ...values) : render;
  }
  const formats = context.formats as Record<string, (...values: unknown[]) => unknown>;
  const names = Object.keys(formats).filter((key) => typeof formats[key] === 'function');
  if (!names.includes(name)) {
    scanner.fail(`Unknown format "${name}"; the nearest is "${nearestName(name, [...names, 'raw'])}"`, position);
  }
  if (!BUILT_IN_FORMATS.includes(formats[name])) context.callsUserCode = true;
  return values ? (value) => formats[name](value, ...values) : (value) => formats[name](value);
}

/** Compiles a chain of formats so that the value ends up escaped exactly once. */
function compileCalls(scanner: Scanner, context: Context, calls: Call[], takesMarkup: boolean): Step[] {
  const isFormat = (call: Call | undefined, name: string): boolean => call?.name === name && !call.isRenderer;
  const endsRaw = isFormat(calls.at(-1), 'raw');
  let isEncoded = context.isTrusted;
  return calls.flatMap((call, index): Step | [] => {
    if (isFormat(call, 'raw')) {
      if (calls[index + 1]) scanner.fail('No format may follow :raw', calls[index + 1].position);
      return (value) => (value == null || value instanceof View ? value : raw(value));
    }
    if (isFormat(call, 'htmlEncode')) {
      if (!context.isTrusted && !(endsRaw && takesMarkup)) return [];
      isEncoded = true;
    }
    if (isFormat(call, 'nl2br') && !isEncoded) {
      if (!takesMarkup) return [];
      const lines = (value: unknown): string => toText(value).replaceAll('\r\n', '\n');
      return (value) => raw(nl2br(value instanceof Raw ? value : escapeHtml(lines(value))));
    }
    return compileCall(scanner, context, call);
  });
}

/**
 * Reads `{path:format}` or `<path:format>` at the cursor. If it is neither, the cursor stays.
 * `takesMarkup` says whether elements may stand where the field does.
 */
export function takeField(scanner: Scanner, context: Context, takesMarkup: boolean): Read | undefined {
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

  const isOptional = calls.some((call) => call.isRenderer || call.name === 'defaultValue');
  const read = compilePath(path, context.loops, DEV && !isOptional ? (context.warned ??= new Set()) : undefined);
  const steps = compileCalls(scanner, context, calls, takesMarkup);
  if (!steps.length) return read;
  return (data, loop) => {
    let value = read(data, loop);
    for (const step of steps) value = step(value, data);
    return value;
  };
}
