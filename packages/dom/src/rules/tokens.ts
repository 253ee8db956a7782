// Reads markup as HTML's tokenizer does. No pattern has `\s`, since HTML has fewer kinds of space.

/** Its groups are the name, and the value: in double quotes, in single quotes, or bare. */
export const ATTRIBUTE: RegExp =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/g;

// A tag always matches, with or without the ">" that is the last group, so that the pattern never backtracks.
const TOKEN = /* @__PURE__ */ new RegExp(
  `<(?:(/?)([a-z][^\\t\\n\\f\\r />]*)(([\\t\\n\\f\\r /]|${ATTRIBUTE.source})*)(>?)|!--(?:-?>|.*?--!?>)|[!?]\\w[^<>]*>|(?=[^/!?]))`,
  'isy',
);

/** A tag, a comment, a declaration such as a doctype, or a "<" that is text. Only a tag has more than a source. */
export type Token = [source: string, slash: string, name: string, attributes: string] | [source: string];

/** What the "<" at `position` starts. Gives nothing if that has no end, or if its end depends on the elements around it. */
export function tokenAt(markup: string, position: number): Token | undefined {
  TOKEN.lastIndex = position;
  const match = TOKEN.exec(markup);
  return match?.at(-1) === '' ? undefined : (match as Token | undefined);
}
