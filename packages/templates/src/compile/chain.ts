import { escapeHtml } from '@quoin/dom/rules';
import { faultIn, Raw, raw, toText, View } from '@quoin/dom/support';
import { nearestName } from '../formats/nearest-name.ts';
import { builtInFormats } from '../formats/registry.ts';
import type { Call } from '../parse/tree.ts';
import type { Context } from './context.ts';
import { compileRenderer } from './renderers.ts';

type Step = (value: unknown, data: unknown) => unknown;

/** Stands for a line break while other formats work on the text. Unicode keeps it for such uses. */
const BREAK = '\ufdd0';

const markBreaks = (value: unknown): unknown =>
  value instanceof Raw ? raw(`${value}`.replace(/\r?\n/g, '<br/>')) : toText(value).replace(/\r?\n/g, BREAK);
const showBreaks = (value: unknown): Raw =>
  value instanceof Raw ? value : raw(escapeHtml(toText(value)).replaceAll(BREAK, '<br/>'));

function compileCall(call: Call, context: Context): Step {
  const { name, isRenderer, values, position } = call;
  if (isRenderer) {
    const render = compileRenderer(call, context);
    return values ? (value) => render(value, ...values) : render;
  }
  const formats = context.formats as Record<string, (...values: unknown[]) => unknown>;
  const names = Object.keys(formats).filter((key) => typeof formats[key] === 'function');
  if (!names.includes(name)) {
    throw faultIn(
      context.source,
      position,
      `Unknown format "${name}"; the nearest is "${nearestName(name, [...names, 'raw'])}"`,
    );
  }
  return values ? (value) => formats[name](value, ...values) : (value) => formats[name](value);
}

function inTurn(steps: Step[]): Step {
  if (steps.length === 1) return steps[0];
  return (first, data) => {
    let value = first;
    for (const step of steps) value = step(value, data);
    return value;
  };
}

/**
 * Compiles a chain of formats so that the value ends up escaped exactly once.
 * `takesMarkup` says whether markup means anything where the field stands.
 */
export function compileChain(calls: Call[], context: Context, takesMarkup?: boolean): Step {
  const formats = context.formats as Record<string, unknown>;
  /** Built-in formats take text and give text. Anything else may make markup of it. */
  const mayMakeMarkup = ({ name, isRenderer }: Call): boolean =>
    isRenderer || name === 'nl2br' || !builtInFormats.has(formats[name]);
  const steps: Step[] = [];
  let hasBreaks = false;
  for (const [index, call] of calls.entries()) {
    const format = call.isRenderer ? undefined : call.name;
    if (hasBreaks && mayMakeMarkup(call)) {
      steps.push(showBreaks);
      hasBreaks = false;
    }
    if (format === 'raw') {
      steps.push((value) => (value == null || value instanceof View ? value : raw(value)));
    } else if (format !== 'nl2br' && format !== 'htmlEncode') {
      steps.push(compileCall(call, context));
    } else if (!takesMarkup) continue;
    else if (format === 'nl2br') {
      steps.push(markBreaks);
      hasBreaks = true;
    } else if (!hasBreaks) {
      steps.push((value) => (value instanceof Raw ? `${value}` : value));
      const later = calls.slice(index + 1).filter(({ name, isRenderer }) => isRenderer || name !== 'htmlEncode');
      const maker = later.find(mayMakeMarkup);
      if (!maker || (maker.name === 'nl2br' && !maker.isRenderer)) continue;
      // Text is escaped as it is shown. So the value is encoded here only if the rest turns out to make markup of it.
      const encode = compileCall(call, context);
      const rest = compileChain(later, context, true);
      steps.push((value, data) => {
        const result = rest(value, data);
        return [result].flat().some((each) => each instanceof Raw) ? rest(encode(value, data), data) : result;
      });
      break;
    }
  }
  if (hasBreaks) steps.push(showBreaks);
  return inTurn(steps);
}
