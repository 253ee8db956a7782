// Formats and renderers.

import { current, faultIn, raw, View } from '@quoin/dom/support';
import { builtInFormats, formats, unknownFormat } from '../formats/registry.ts';
import type { Call } from '../parse/tree.ts';
import type { Context, Read } from './context.ts';

export type Transform = (value: unknown, data: unknown) => unknown;
type AnyFunction = (...values: unknown[]) => unknown;

/** Calls `this.name`. The renderer is looked up at each call, so an app may assign the renderer after compiling. */
export function rendererOf(context: Pick<Context, 'host' | 'source'>, { name, position }: Call): AnyFunction {
  const { host, source } = context;
  return (...values) => {
    const renderer = (host as Record<string, unknown>)[name];
    if (typeof renderer !== 'function') throw faultIn(source, position, `The template has no function this.${name}`);
    return current(renderer.apply(host, values));
  };
}

export function rendererStep(context: Context, call: Call): Transform {
  const render = rendererOf(context, call);
  const { values } = call;
  return values ? (value) => render(value, ...values) : render;
}

/** Whether a name stands for a function that came with Quoin. `Format` has none of them unless the app imports it. */
export function isBuiltIn(name: string, builtIn: unknown): boolean {
  return Object.hasOwn(formats, name) ? builtInFormats.has(formats[name]) : !!builtIn;
}

/** A format that was not known while compiling, and must be in `Format` by now. */
export function addedFormatStep(context: Context, call: Call): Transform {
  const { name, position } = call;
  if (Object.hasOwn(formats, name) && typeof formats[name] === 'function') return formatStep(call);
  throw faultIn(context.source, position, unknownFormat(name));
}

/** `builtIn` is Quoin's format of that name, if there is one. An entry of `Format` wins. */
export function formatStep({ name, values = [] }: Call, builtIn?: unknown): Transform {
  return (value) => ((formats[name] ?? builtIn) as AnyFunction).call(formats, value, ...values);
}

export const rawStep: Transform = (value) => (value == null || value instanceof View ? value : raw(value));

export function inTurn(steps: Transform[]): Transform {
  return steps[1]
    ? (first, data) => steps.reduce((value, step) => step(value, data), first)
    : (steps[0] ?? ((value) => value));
}

/** Reads a value, and passes it through some steps. */
export function pipe(read: Read, ...steps: Transform[]): Read {
  const step = inTurn(steps);
  return (data, scope) => step(read(data, scope), data);
}
