import type { Path } from './tree.ts';

const NAME = String.raw`[\p{L}\p{M}\p{N}_$-]+`;
const BRACKETED = String.raw`\[(?:\d+|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")\]`;

/** The source of a pattern for `name`, `a.b`, `['a b']`, `.` and `#`. */
export const PATH: string = String.raw`(?:(?:${NAME}|${BRACKETED})(?:\.?${BRACKETED}|\.${NAME})*|[.#])`;

const STEP = new RegExp(`${NAME}|${BRACKETED}`, 'gu');

/** Reads the escapes in a quoted string, and drops its quotes. */
export function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(['"\\nt]|u[\da-fA-F]{4})/g, (whole, code) => (code === "'" ? code : JSON.parse(`"${whole}"`)));
}

/** Parses text that matches `PATH`, inside so many `loops`. */
export function parsePath(text: string, loops: number): Path {
  const steps = text.match(STEP) ?? [];
  let up = 0;
  while (up < loops && steps[up] === 'parent') up++;
  const keys = steps
    .slice(up)
    .map((step) => (step[0] !== '[' ? step : /['"]/.test(step[1]) ? unquote(step.slice(1, -1)) : step.slice(1, -1)));
  const path: Path = { kind: 'path', keys };
  if (up) path.up = up;
  if (up < loops) path.isOfItem = true;
  if (text === '#') path.isTurn = true;
  return path;
}
