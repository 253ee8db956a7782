// Reads markup as HTML's tokenizer does. No pattern has `\s`, since HTML has fewer kinds of space.

/** Its groups are the name, and the value: in double quotes, in single quotes, or bare. */
const ATTRIBUTE =
  /([^\t\n\f\r />][^\t\n\f\r />=]*)(?:[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"?|'([^']*)'?|([^\t\n\f\r >]*)))?/g;

// A tag always matches, with or without its end, so that the pattern never backtracks.
const TOKEN = /* @__PURE__ */ new RegExp(
  `<(?:(?<slash>/?)(?<name>[a-z][^\t\n\f\r />]*)(?<attributes>(?:[\t\n\f\r /]|${ATTRIBUTE.source})*)(?<end>>?)` +
    '|!--(?:-?>|.*?--!?>)|[!?]\\w[^<>]*>|(?=[^/!?]))',
  'isy',
);

/** A tag, a comment, a declaration such as a doctype, or a "<" that is text. Only a tag has more than a `source`. */
export interface Token {
  source: string;
  slash?: string;
  name?: string;
  attributes?: string;
}

/** What the "<" at `position` starts. Gives nothing if that has no end, or if its end depends on the elements around it. */
export function tokenAt(markup: string, position: number): Token | undefined {
  TOKEN.lastIndex = position;
  const match = TOKEN.exec(markup);
  return match && match.groups?.end !== '' ? { source: match[0], ...match.groups } : undefined;
}

/** The attributes of a tag. The references in their values are not decoded. */
export function attributesOf({ attributes = '' }: Token): [name: string, value: string, source: string][] {
  return Array.from(attributes.matchAll(ATTRIBUTE), ([source, name, double, single, bare]) => [
    name,
    double ?? single ?? bare ?? '',
    source,
  ]);
}
