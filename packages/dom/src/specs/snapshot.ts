import { current } from '../support/values.ts';
import { boundState } from './bound-state.ts';
import { type Outline, readSpec } from './read-spec.ts';
import type { Spec } from './types.ts';

/** A spec with the values that its signals and functions have now, for rendering once. */
export function snapshot(spec: Spec): Outline {
  const outline = readSpec(spec);
  const { attributes } = outline;
  for (const [name, value] of attributes) if (typeof value === 'function') attributes.set(name, value());
  if (spec.bind) attributes.set(...boundState(current(spec.bind), attributes.get('type'), attributes.get('value')));
  return outline;
}
