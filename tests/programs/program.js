import { randomFrom } from './random.js';
import { randomSteps } from './steps.js';
import { randomView } from './views.js';

/** A whole program as plain data: its view, its first state, and its writes. */
export function programOf(seed) {
  const random = randomFrom(seed);
  return {
    isCollection: seed % 3 === 2,
    isHydrated: random.chance(0.35),
    view: randomView(random),
    ...randomSteps(random),
  };
}
