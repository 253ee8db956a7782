import { leftOut } from '../support/left-out.ts';
import type { Controls } from './controls.ts';

// Tested against "tag name".
const HAS_STATE =
  /^(input|select|textarea|option|dialog) | contenteditable$|(-.*|video|audio) (checked|selected|muted)$/i;

export const controls: Controls = {
  writer: (tag, name, _, plain) =>
    HAS_STATE.test(`${tag} ${name}`) ? leftOut('controls', `<${tag} ${name}>`)() : plain,
  bind: leftOut('controls', 'bind'),
};
