import { type Outline, readSpec } from './read-spec.ts';
import type { Spec } from './types.ts';

/** A spec with the values that its signals and functions have now, for rendering once. */
export function snapshot(spec: Spec): Outline {
  const outline = readSpec(spec);
  const { attributes } = outline;
  for (const [name, value] of attributes) if (typeof value === 'function') attributes.set(name, value());
  return outline;
}
