// Warnings about a source that compiles, but does not mean what its author meant. Call these functions only under `if (DEV)`.

import type { Part } from '../parse/tree.ts';

const CODE_ELEMENT = /<(script|style)\b.*?(<\/\1|$)/gis;
/** Braces around a name and then an operator or a call, or around a name with spaces. */
const EXPRESSION =
  /\{\s*!?[\p{L}_$][\p{L}\d_$.]*(\s*[+*/%?]|\s+-|\s*(\|\||&&|[=!]=)|\()[^{};]{0,60}\}|\{ +[\p{L}_$][\p{L}\d_$.]* +\}/u;
const DIRECTIVE = /(?:^|\s)(@[\w-]+|\$bind(?:\.lazy)?|\$ref)=["']?([^"'\s>]*)/;

/** The author's own text, in which a slip leaves what was meant as a field or a directive. */
function mistakesInLiteral(literal: string, isTagged: boolean): string[] {
  const text = literal.replace(CODE_ELEMENT, '');
  const [expression] = (!isTagged && EXPRESSION.exec(text)) || [];
  const [, name, value] = DIRECTIVE.exec(text) ?? [];
  const fix = isTagged
    ? `Write ${name}=\${${value}}`
    : name?.startsWith('$bind')
      ? `Write ${name}="{${value}}"`
      : name === '$ref'
        ? 'Have a renderer return view({ ref })'
        : `Put on: { '${name?.slice(1)} selector': ${value} } in a spec around the template`;
  return [
    expression &&
      `A template prints ${expression} as it is. A field is only a name: put code in a renderer, as in {field:this.fn}`,
    name && `In markup, ${name}="${value}" is a plain attribute, and does nothing. ${fix}`,
  ].filter((each): each is string => !!each);
}

export function mistakesIn(parts: Part[], isTagged: boolean): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'string') return mistakesInLiteral(part, isTagged);
    if (part.kind === 'field') return [];
    const bodies =
      part.kind === 'choice' ? part.branches.map(({ body }) => body) : [part.kind === 'loop' ? part.body : part.value];
    // The names of a spec's keys mean nothing in markup.
    const name = part.kind === 'attribute' ? part.name : '';
    const isDirective = /^bind(\.lazy)?$/.test(name) || (name === 'ref' && isTagged);
    const meant = isDirective ? `$${name}` : /^(cls|className)$/.test(name) && 'class';
    const own = meant ? [`In markup, "${name}" is a plain attribute. Write ${meant}=`] : [];
    return [...mistakesIn(bodies.flat(), isTagged), ...own];
  });
}
