import { warnOnce } from '../support/warnings.ts';
import { isSlip } from './slips.ts';

const COMMON =
  /* @__PURE__ */ `Enter Escape Tab Space Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown
  ArrowLeft ArrowRight Shift Control Alt Meta ContextMenu`.split(/\s+/);

/** The other named keys of UI Events. Those for media, phones, television sets and input methods go by their families. */
const RARE =
  /^(F\d\d?|Soft\d|(Caps|Num|Scroll|Fn|Symbol)(Lock)?|AltGraph|Hyper|Super|Clear|Copy|Cut|Paste|Undo|Redo|(Cr|Ex)Sel|EraseEof|Accept|Again|Attn|Cancel|Execute|Find|Help|Pause|Play|Props|Select|Eject|LogOff|Hibernate|Standby|WakeUp|Dead|Compose|Process|Unidentified|Close|New|Open|Save|SpellCheck|Key1[12]|Call|EndCall|Exit|Info|Guide\w*|Settings|(Non)?Convert|(Print|Power|Zoom|Brightness|Audio|Media|Launch|Browser|Mail|Microphone|Speech|TV|Channel|Color|Camera|Go|Navigate|Group|Hangul|Hanja|Junja|Kana|Kanji|Hiragana|Katakana|Romaji|Hankaku|Zenkaku|Eisu|Alphanumeric|CodeInput|FinalMode|ModeChange|\w+Candidate)\w*)$/;

/** What other libraries, old browsers and keyboards call some keys. */
const ALIASES: Record<string, string> = {
  esc: 'Escape',
  return: 'Enter',
  del: 'Delete',
  spacebar: 'Space',
  ctrl: 'Control',
  cmd: 'Meta',
};

function keyMeant(key: string): string | undefined {
  const plain = key.toLowerCase();
  const isLike = (known: string): boolean => known === plain || known === `arrow${plain}` || isSlip(plain, known);
  return (
    (Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : /^(?:key|digit)(.)$/.exec(plain)?.[1]) ??
    COMMON.find((known) => isLike(known.toLowerCase()))
  );
}

/** `parts` are the modifiers of the name, and then its key. */
export function checkKeyName(name: string, parts: string[]): void {
  const key = parts.at(-1) as string;
  // A key that types gives one character, with any combining marks.
  const isKey = /^\P{M}?\p{M}*$/u.test(key) && key !== '';
  const meant = keyMeant(key);
  const fix = parts.slice(0, -1).some((each) => !/^(Ctrl|Alt|Shift|Meta|Mod)$/.test(each))
    ? 'The modifiers are Ctrl, Alt, Shift, Meta and Mod'
    : !(isKey || COMMON.includes(key) || RARE.test(key)) &&
      (meant
        ? `Write "${[...parts.slice(0, -1), meant].join('+')}"`
        : 'Write the key of an event, or a chord such as "Ctrl+z"');
  if (fix) warnOnce(`A handler waits for "${name}", which no key has as its name. ${fix}`);
}
