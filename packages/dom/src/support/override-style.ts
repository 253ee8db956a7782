import type { Stop } from './owner.ts';
import { unshadowed } from './unshadowed.ts';

/** Sets inline styles, by their dashed names, until the result is called. They win over the page's rules. */
export function overrideStyle(el: Element, styles: Record<string, string>): Stop {
  const { style } = unshadowed(el as HTMLElement);
  const hadAttribute = el.hasAttribute('style');
  const before = Object.keys(styles).map((name) => [
    name,
    style.getPropertyValue(name),
    style.getPropertyPriority(name),
  ]);
  for (const [name, value] of Object.entries(styles)) style.setProperty(name, value, 'important');
  return () => {
    for (const [name, value, priority] of before) style.setProperty(name, value, priority);
    if (!hadAttribute && !el.getAttribute('style')) el.removeAttribute('style');
  };
}
