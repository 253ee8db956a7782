import { leftOut } from '@quoin/dom/support';
import type { Controls } from './controls.ts';

export const controls: Controls = {
  binding: leftOut('controls', 'bind'),
  showContent: (group, next) => group.show(next),
  showsText: (el, text) => el.textContent === text,
};
