import { useDemo } from '../support/demo.js';

const tab = useDemo();
const { run, textOf, press } = tab;

async function retype(selector, text) {
  await tab.page.$eval(selector, (field) => field.select());
  await tab.page.type(selector, text);
}
const result = () =>
  run(() =>
    [...document.querySelector('#result').shadowRoot.children].map((el) => [el.textContent, el.getAnimations().length]),
  );
const contentOf = (selector) => tab.page.$eval(selector, ({ value }) => value);

beforeEach(() => tab.open('/playground/'));

test('it renders, points at faults, and lights up matches', async () => {
  await textOf('#count').toBe('1 match');
  await retype('#template', 'Nothing yet');
  await retype('#json', '["<i>", "b"]');
  await retype('#template', '<tpl for="."><p>{.}</p></tpl>');
  await retype('#selector', 'p:last');
  expect(await result()).toEqual([
    ['<i>', 0],
    ['b', 1],
  ]);
  await retype('#json', '["a", "b", "c"]');
  expect((await result()).join(' ')).toBe('a,0 b,0 c,1');
  await retype('#selector', 'p:nope');
  await textOf('#selector-fault').toMatch(/position 1 .*\np:nope\n \^$/);
  await retype('#json', '[1 2]');
  await textOf('#json-fault').toBe('Not valid JSON at line 1, column 4: comma expected.\n[1 2]\n   ^');
  await retype('#template', '{a:trmi}');
  await textOf('#template-fault').toMatch(/"trim".*\n\{a:trmi\}\n {3}\^$/);
});

test('a bound control edits the JSON', async () => {
  await retype('#template', '<input $bind="{shop}"><b>{shop}</b>');
  await tab.page.click('#result >>> input');
  await press('End');
  await tab.page.keyboard.type(' 24');
  expect([(await result())[1][0], JSON.parse(await contentOf('#json')).shop]).toEqual([
    'Corner shop 24',
    'Corner shop 24',
  ]);
  await textOf('#template-fault').toBe('');
});

test('a template that fails only with its data says why, and the last result stays', async () => {
  await retype('#template', '<b>{shop}</b>');
  await tab.page.$eval('#template', (field) => field.select());
  await tab.page.keyboard.sendCharacter('<b>{shop:this.missing}</b>');
  await textOf('#template-fault').toContain('missing');
  expect(await result()).toEqual([['Corner shop', 0]]);
});

test('a misspelt field gets a hint for as long as the data lacks it', async () => {
  for (const [source, hint] of [
    ['{shpo}', /"shpo".* shop,items$/],
    ['<tpl for="items">{nmae}</tpl>', /"nmae".* name,price,stock$/],
    ['<tpl if="itmes">x</tpl>', /"itmes".*nearest is "items"/],
    ['{shpo}', /"shpo".* shop,items$/],
  ]) {
    await retype('#template', source);
    await textOf('#template-fault').toMatch(hint);
  }
  await retype('#json', '{"other": 1}');
  await textOf('#template-fault').toMatch(/"shpo".* other$/);
  await retype('#json', '{"shpo": 1}');
  await textOf('#template-fault').toBe('');
});

test('a form or a link in the result does not leave the page', async () => {
  const source = '<form><input name="a"><button>Go</button></form><a href="/board/">Board</a>';
  await retype('#template', source);
  await tab.page.click('#result >>> button');
  await tab.page.click('#result >>> a');
  await tab.page.focus('#result >>> input');
  await press('Enter');
  await new Promise((resolve) => setTimeout(resolve, 300));
  expect([tab.page.url(), await contentOf('#template')]).toEqual([expect.stringMatching(/playground\/$/), source]);
});
