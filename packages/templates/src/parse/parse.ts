import { takeField } from './fields.ts';
import { parseMarkup } from './html.ts';
import { PartReader } from './parts.ts';
import type { Tree } from './tree.ts';

export function parseTemplate(source: string): Tree {
  // <dc:title> is a tag, and not a field, if it is closed.
  const closed = new Set(source.toLowerCase().match(/(?<=<\/)[^\s<>:]+:[^\s<>]+/g));
  const reader = new PartReader(source, (scanner, loops) => {
    const start = scanner.index;
    const tag = closed.size && scanner.take(/<([^\s<>]+)>/y)?.[1];
    scanner.index = start;
    return tag && closed.has(tag.toLowerCase()) ? undefined : takeField(scanner, loops);
  });
  return parseMarkup(reader);
}

/** Parses the literals of `html`. Its fields are the indexes of its values, so its braces stay as they are. */
export function parseTagged(literals: readonly string[]): Tree {
  let count = 0;
  const reader = new PartReader(literals.join('{\0}'), (scanner) =>
    scanner.take(/\{\0\}/y) ? { kind: 'field', path: { kind: 'path', keys: [count++] } } : undefined,
  );
  reader.isTagged = true;
  const tree = parseMarkup(reader);
  if (count < literals.length - 1) throw new SyntaxError('html takes no values inside <script> or <style>');
  return tree;
}
