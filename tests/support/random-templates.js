import fc from 'fast-check';

const field = fc.constantFrom(
  '{a}',
  '{b}',
  '<a:trim>',
  '{b:nl2br}',
  '{c.d}',
  '{#}',
  '{parent.a}',
  '{a:uppercase:ellipsis(4)}',
);
const literal = fc.constantFrom('x', ' ', '\n', '&amp;', '&copy;', '{ }', '>', '&');
const attribute = fc.constantFrom(
  '',
  ' title={a}',
  ' title="x {b}"',
  " class='{a} k'",
  ' hidden="{b}"',
  ' href="{a}{b}"',
  ' style="color:{a}"',
  ' data-x={b} id=k',
  ' CLASS="<tpl if=\'a\'>on</tpl>"',
);
const { parts } = fc.letrec((tie) => ({
  parts: fc.array(tie('part'), { maxLength: 4 }).map((each) => each.join('')),
  part: fc.oneof(
    { depthSize: 'small' },
    fc.oneof(field, literal),
    fc
      .tuple(fc.constantFrom('div', 'span', 'x-y'), attribute, tie('parts'))
      .map(([tag, at, inner]) => `<${tag}${at}>${inner}</${tag}>`),
    fc.constantFrom(
      '<br>',
      '<!-- {a} -->',
      '<textarea>{a}{b}</textarea>',
      '<pre>{a}{b}\n</pre>',
      '<svg><text x="1">{a}</text></svg>',
    ),
    tie('parts').map((inner) => `<tpl for="items">${inner}</tpl>`),
    tie('parts').map((inner) => `<table><tbody><tpl for="items"><tr><td>${inner}</td></tr></tpl></tbody></table>`),
    fc.tuple(tie('parts'), tie('parts')).map(([yes, no]) => `<tpl if="a">${yes}<tpl elseif="b">!<tpl else>${no}</tpl>`),
  ),
}));
const value = fc.oneof(
  fc.string(),
  fc.constantFrom(null, undefined, 0, false, true, '', '\n', 'red', 'java', 'script:1', '<i>', 'a\r\nb', 'lt;'),
);
const { row } = fc.letrec((tie) => ({
  row: fc.record({
    a: value,
    b: value,
    c: fc.record({ d: value }),
    items: fc.oneof({ maxDepth: 2 }, fc.constant(null), fc.array(tie('row'), { maxLength: 3 })),
  }),
}));

/** Sources of templates, and data for them. */
export const randomTemplates = { source: parts, row };
