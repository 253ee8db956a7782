import { isDevelopment, useBrowser } from '../support/browser.js';

const { run } = useBrowser();

const compiling = (source) => `template(${JSON.stringify(source)}).compile()`;

test.each([
  ['markup({ onclick: "x" })', '"onclick" is an inline handler', 'use on: { click'],
  ['markup(template("a"))', '(Template)', '.render(data)'],
  ['markup(Promise.resolve())', '(Promise)', 'with resource'],
  ['mount({ tag: "input", type: "file", bind: signal("") }, host)', 'A file input', 'change handler'],
  ['context().use()', 'outside a render', "component's setup"],
  ['collection([], { key: "id", save() {} }).value = []', 'cannot be assigned rows', 'load or receive'],
  ['Format.number(1, "abc")', '"abc" has no digits', '0,000.00'],
  ['Format.money(1, "euro")', '"euro"', 'ISO code'],
  ['Template.from(append(host, { html: raw("<table><tpl for=a><tr></tr></tpl></table>") }))', '<tpl>', 'text/html'],
  [compiling('{a:trmi}'), 'Unknown format "trmi"', '"trim"'],
  [compiling('{[a]}'), 'Inline code', 'this.fn'],
  [compiling('<tpl if="a + b">a</tpl>'), 'Inline code', 'this.fn'],
  [compiling('{a:ellipsis(b)}'), 'must be literals', 'this.fn'],
  [compiling('<b {a}></b>'), 'attribute name', 'checked="{done}"'],
  [compiling('<b @click="{f}"></b>'), 'takes no @click', "'click selector'"],
  [compiling('<b $ref="{f}"></b>'), 'takes no $ref', 'view({ ref })'],
])('%s names its cause, and only in development the fix', async (code, cause, fix) => {
  const message = await run(
    `(() => { try { ${code}; return takeErrors()[0]; } catch (error) { return error.message; } })()`,
  );
  expect(message).toContain(cause);
  expect(message.includes(fix), message).toBe(isDevelopment);
});
