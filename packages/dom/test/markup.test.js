import { createDom, markup, raw } from '../src/index.ts';

test.each([
  [{}, '<div></div>'],
  [{ tag: 'label', htmlFor: 'a', cls: ['x', null, { y: true, z: 0 }] }, '<label for="a" class="x y"></label>'],
  [
    { style: { fontSize: '1px', 'z-index': 0, '--myGap': 2, WebkitLineClamp: 1, top: null } },
    '<div style="font-size:1px;z-index:0;--myGap:2;-webkit-line-clamp:1"></div>',
  ],
  [{ text: '<', html: '<b></b>', cn: ['&', 0, null, true, [raw('<i></i>')]] }, '<div>&lt;<b></b>&amp;0<i></i></div>'],
  [{ html: 0, 'data-stage': 1, key: 1, on: {}, ref() {}, props: { a: 1 } }, '<div data-stage="1">0</div>'],
  [{ text: false }, '<div>false</div>'],
  [{ hidden: false, disabled: 'yes', title: null, id: undefined, tabindex: 0 }, '<div disabled="" tabindex="0"></div>'],
  [
    { spellcheck: false, draggable: true, 'aria-busy': false, 'data-on': true },
    '<div spellcheck="false" draggable="true" aria-busy="false" data-on="true"></div>',
  ],
  [{ title: raw('"<') }, '<div title="&quot;&lt;"></div>'],
  [['source', 'track', 'embed', 'base'].map((tag) => ({ tag, text: 'dropped' })), '<source/><track/><embed/><base/>'],
  [{ title: () => 'now', text: () => 1 }, '<div title="now">1</div>'],
  [{ tag: 'x-y', online: true }, '<x-y online=""></x-y>'],
])('%j', (spec, expected) => expect(markup(spec)).toBe(expected));

test.each([
  [{ tag: 'img src=x' }, 'valid tag name'],
  [{ tag: 7 }, 'valid tag name'],
  [{ 'a"b': 1 }, 'valid attribute name'],
  [{ '.innerHTML': 1 }, 'valid attribute name'],
  [{ onClick: 'go()' }, 'use on: { click'],
  [{ onclick: raw('go()') }, 'use on: { click'],
  [{ children: new Date() }, 'Date'],
  [{ children: Symbol('odd') }, 'odd'],
])('%j is an error', (spec, message) => {
  for (const render of [markup, createDom]) expect(() => render(spec)).toThrow(message);
});

test('createDom gives one detached node, or a fragment for an array', () => {
  const el = createDom({ tag: 'p', text: 'x' });
  expect([el.outerHTML, el.parentNode]).toEqual(['<p>x</p>', null]);
  expect(createDom([{}]).nodeType).toBe(Node.DOCUMENT_FRAGMENT_NODE);
});
