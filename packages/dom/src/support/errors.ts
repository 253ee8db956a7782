/** How deep specs, fragments and `<tpl>` blocks may nest. The limit also stops a cycle. */
export const MAX_DEPTH = 500;

const TOO_DEEP = `Nesting is over the limit of ${MAX_DEPTH} levels, or is a cycle`;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError(TOO_DEEP);
}

export function isDepthError(error: unknown): boolean {
  return error instanceof RangeError && error.message === TOO_DEEP;
}

let callDepth = 0;

/** Wraps a function that users' code may call again from inside, so that a cycle ends at the limit. */
export function limitDepth<Value, Other, Result>(
  call: (value: Value, other?: Other) => Result,
): (value: Value, other?: Other) => Result {
  return (value, other) => {
    try {
      checkDepth(++callDepth);
      return call(value, other);
    } finally {
      callDepth--;
    }
  };
}

/** The error for a value of the wrong kind. The message describes the value. */
export function unexpected(wanted: string, value: unknown): TypeError {
  const came =
    typeof value === 'string'
      ? `the string "${value.slice(0, 80)}"`
      : Object(value) === value
        ? `an object (${(value as object).constructor?.name})`
        : value == null
          ? value
          : `the ${typeof value} ${String(value)}`;
  return new TypeError(`Expected ${wanted}, but got ${came}`);
}

/** A `SyntaxError` that has `position`, `line` and `column`. */
export function faultIn(source: string, position: number, message: string, kind = 'template'): SyntaxError {
  const lines = source.slice(0, position).split('\n');
  const line = lines.length;
  const column = lines[line - 1].length + 1;
  const place = kind === 'selector' ? `position ${position}` : `line ${line}, column ${column}`;
  let text = `${message}, at ${place} of the ${kind}`;
  if (DEV) {
    // In the source of `html`, "{\0}" stands for a value.
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it shows the author's own syntax
    const readable = (part: string): string => part.replace(/\{?\0\}?/g, '${…}').replaceAll('\t', ' ');
    const before = readable(lines[line - 1]).slice(-60);
    const after = readable(source.slice(position, position + 60).split('\n')[0]);
    text += `\n${before}${after}\n${' '.repeat(before.length)}^`;
  }
  return Object.assign(new SyntaxError(text), { position, line, column });
}

/** Shows an error that has no caller to throw to. Node has no `reportError`. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}

/** In `quoin`, call this under `if (DEV)`, so that the text stays out of production. */
export function warn(message: string): void {
  console.warn(`[quoin] ${message}`);
}

/** Throws for a use of a part that the app's build has left out. */
export function excluded(part: 'selectors' | 'controls' | 'strings', use: string): never {
  throw new Error(`${use} needs what quoin({ exclude: ['${part}'] }) leaves out`);
}
