import fc from 'fast-check';
import { template } from 'quoin';

test('for any source, the parser gives a template or an error with its place', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const piece = fc.constantFrom(
    ...'{}<>:.#[]()"\'=/ \n&,!-\\',
    ...[
      'a',
      '1',
      'trim',
      'raw',
      'this.f',
      '{a}',
      '<a ',
      '<tpl if="',
      '<tpl for="a">',
      '<tpl else>',
      '</tpl>',
      '">',
      '<!--',
      '-->',
    ],
    ...['<pre>', '<svg>', '<style>', '<textarea>', '</textarea>', 'style=', 'onclick=', "['", '&&', '\\u00'],
  );
  const source = fc.oneof(
    fc.array(piece, { maxLength: 14 }).map((pieces) => pieces.join('')),
    fc.string({ unit: 'binary' }),
  );
  const outcomeOf = (text) => {
    try {
      return typeof template(text, { f: String }).apply({ a: [1] });
    } catch (error) {
      return error instanceof SyntaxError && error.line > 0 && error.column > 0 ? 'own error' : error;
    }
  };
  fc.assert(
    fc.property(source, (text) => void expect(['string', 'own error']).toContain(outcomeOf(text))),
    { seed: 20261221, numRuns: 30_000 },
  );
});
