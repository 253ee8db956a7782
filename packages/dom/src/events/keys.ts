// The names in a handler's `keys`.

/** The modifiers of a name such as `Ctrl+z`, and then its key, which may be a plus. */
export const partsOfChord = (name: string): string[] => name.split(/(?<=\w)\+(?=.)/);

const MODIFIERS = ['Ctrl', 'Alt', 'Shift', 'Meta'];

function isNamed(event: KeyboardEvent, name: string): boolean {
  const command = /Mac|iP/.test(navigator.platform) ? 'Meta' : 'Ctrl';
  const modifiers = partsOfChord(name.replace('Mod+', `${command}+`).replace(/\bSpace$/, ' '));
  const key = modifiers.pop() as string;
  if (!modifiers.length) return key === event.key;
  // Shift changes a letter's case. Alt on a Mac, or a layout that is not Latin, gives another letter.
  const keys = [event.key, event.key > '~' ? event.code.replace(/Key|Digit/, '') : ''];
  return (
    keys.some((each) => each?.toLowerCase() === key.toLowerCase()) &&
    MODIFIERS.every((each) => modifiers.includes(each) === event[`${each.toLowerCase()}Key` as 'altKey'])
  );
}

export function isKeyAmong(event: Event, names: readonly string[]): boolean {
  const { isComposing, keyCode } = event as KeyboardEvent;
  // Safari ends the composition before the Enter that confirms it, and marks that key only by code 229.
  return !isComposing && keyCode !== 229 && names.some((name) => isNamed(event as KeyboardEvent, name));
}
