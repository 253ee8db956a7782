import { isDevelopment, useBrowser } from '../support/browser.js';

const { inPage, run } = useBrowser();

inPage('a chord needs exactly its modifiers, and a plain name fires with any', () => {
  const NAMES = ['Space', 'z', 'Ctrl+z', 'Ctrl+Shift+z', 'Mod+Enter', '+', 'Ctrl++', 'Shift+Space', 'Alt+a'];
  const heard = [];
  for (const name of NAMES) delegate(host, { keydown: { keys: [name], handler: () => heard.push(name) } });
  const namesOf = (init) => {
    dom.fireEvent.keyDown(host, init);
    return heard.splice(0).join(' ');
  };
  expect(namesOf({ key: ' ' })).toBe('Space');
  expect(namesOf({ key: ' ', shiftKey: true })).toBe('Space Shift+Space');
  expect(namesOf({ key: 'z', ctrlKey: true })).toBe('z Ctrl+z');
  expect(namesOf({ key: 'z', ctrlKey: true, altKey: true })).toBe('z');
  expect(namesOf({ key: 'Z', ctrlKey: true, shiftKey: true })).toBe('Ctrl+Shift+z');
  expect(namesOf({ key: 'я', code: 'KeyZ', ctrlKey: true })).toBe('Ctrl+z');
  expect(namesOf({ key: 'y', code: 'KeyZ', ctrlKey: true })).toBe('');
  expect(namesOf({ key: 'å', code: 'KeyA', altKey: true })).toBe('Alt+a');
  expect(namesOf({ key: '+', ctrlKey: true })).toBe('+ Ctrl++');
  expect(namesOf({ key: 'z', ctrlKey: true, isComposing: true })).toBe('');
  // Chromium's autofill sends a keydown that is a bare event.
  host.dispatchEvent(new Event('keydown'));
  const mod = () => [namesOf({ key: 'Enter', ctrlKey: true }), namesOf({ key: 'Enter', metaKey: true })];
  for (const [value, expected] of [
    ['Win32', ['Mod+Enter', '']],
    ['MacIntel', ['', 'Mod+Enter']],
  ]) {
    Object.defineProperty(navigator, 'platform', { value, configurable: true });
    expect(mod()).toEqual(expected);
  }
  expect(warnings).toEqual([]);
});

test.each([
  ['US', 'Mod++', { key: '+', code: 'Equal', ctrlKey: true, shiftKey: true }],
  ['US', 'Ctrl+?', { key: '?', code: 'Slash', ctrlKey: true, shiftKey: true }],
  ['US', 'Ctrl+Shift+7', { key: '&', code: 'Digit7', ctrlKey: true, shiftKey: true }],
  ['US', 'Ctrl+7', { key: '7', code: 'Digit7', ctrlKey: true }],
  ['US', 'Mod+/', { key: '/', code: 'Slash', ctrlKey: true }],
  ['German', 'Ctrl+Shift+7 Mod+/', { key: '/', code: 'Digit7', ctrlKey: true, shiftKey: true }],
  ['French', 'Alt+1', { key: '&', code: 'Digit1', altKey: true }],
  ['French', 'Alt+1', { key: '1', code: 'Digit1', altKey: true, shiftKey: true }],
  ['French', '', { key: ',', code: 'KeyM', ctrlKey: true }],
  ['Mac', 'Alt+n', { key: 'Dead', code: 'KeyN', keyCode: 229, altKey: true }],
  ['Mac', 'Alt+n', { key: '~', code: 'KeyN', altKey: true }],
  ['Mac', '', { key: '˜', code: 'KeyN', altKey: true, shiftKey: true }],
  ['Mac', 'Alt+1', { key: '¡', code: 'Digit1', altKey: true }],
])('on a %s keyboard, "%s" is what %j fires', async (_, expected, init) => {
  const heard = await run((init) => {
    Object.defineProperty(navigator, 'platform', { value: 'Win32' });
    const heard = [];
    for (const name of 'Mod++ Ctrl+? Ctrl+Shift+7 Ctrl+7 Mod+/ Alt+1 Alt+n Ctrl+m'.split(' '))
      delegate(host, { keydown: { keys: [name], handler: () => heard.push(name) } });
    dom.fireEvent.keyDown(host, init);
    return heard.join(' ');
  }, init);
  expect(heard).toBe(expected);
});

test('a name that no key has gets a warning that says what to write', async () => {
  const warnings = await run(() => {
    const keys = ['Esc', 'enter', 'Ctrl+Up', 'KeyA', 'Cmd+k', 'Foo', 'F12', 'MediaPlayPause', 'é', ' ', '😀', 'Dead'];
    delegate(host, { keydown: { keys, handler: () => {} } });
    return warnings.map((each) => each.split('. ').pop());
  });
  const fixes = ['Write "Escape"', 'Write "Enter"', 'Write "Ctrl+ArrowUp"', 'Write "a"'];
  const others = [expect.stringContaining('The modifiers are'), expect.stringContaining('a chord')];
  expect(warnings).toEqual(isDevelopment ? [...fixes, ...others] : []);
});
