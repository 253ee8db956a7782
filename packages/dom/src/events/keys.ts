// The names in a handler's `keys`.

/** The modifiers of a name such as `Ctrl+z`, and then its key, which may be a plus. */
export const partsOfChord = (name: string): string[] => name.split(/(?<=\w)\+(?=.)/);

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'];

function isNamed(event: KeyboardEvent, name: string): boolean {
  const command = /Mac|iP/.test(navigator.platform) ? 'Meta' : 'Ctrl';
  const modifiers = partsOfChord(name.replace('Mod+', `${command}+`).replace(/\bSpace$/, ' '));
  const key = modifiers.pop() as string;
  if (!modifiers.length) return key === event.key;
  const isAsTyped = event.key?.toLowerCase() === key.toLowerCase();
  // It depends on the keyboard whether a sign or a digit needs Shift.
  const mayNeedShift = isAsTyped && /^[^\p{L} ]$/u.test(key) && !modifiers.includes('Shift');
  const isHeldAsNamed = (each: string): boolean =>
    (each === 'Shift' && mayNeedShift) || modifiers.includes(each) === event[`${each.toLowerCase()}Key` as 'altKey'];
  return (isAsTyped || keycapOf(event) === key.toUpperCase()) && MODIFIERS.every(isHeldAsNamed);
}

/** The digit or Latin letter of a key that has typed something else: with Shift, with Alt on a Mac, or on another layout. */
function keycapOf({ key, code, altKey }: KeyboardEvent): string | undefined {
  const [, digit, letter] = /^(?:Digit(.)|Key(.))$/.exec(code) ?? [];
  // A French keyboard has a comma where others have M.
  return /^[a-z\d]$/i.test(key) ? undefined : (digit ?? (altKey || key > '~' || key === 'Dead' ? letter : undefined));
}

export function isKeyAmong(event: Event, names: readonly string[]): boolean {
  const { isComposing, keyCode, key } = event as KeyboardEvent;
  // Safari ends the composition before the Enter that confirms it, and marks that key only by code 229. A Mac's dead keys have that code too.
  return (
    !isComposing && (keyCode !== 229 || key === 'Dead') && names.some((name) => isNamed(event as KeyboardEvent, name))
  );
}
