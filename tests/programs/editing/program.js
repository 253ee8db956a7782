// A seed gives a board of groups, cards and lines, the way in which an app shows it, and what its user and its feed then do.
import { randomFrom } from '../random.js';

const STEP_COUNT = 40;

export function editingProgramOf(seed) {
  const { chance, pick, below, times, oneOf } = randomFrom(seed);
  const view = pick(['template', 'template', 'function']);
  const saves = view === 'function' ? 'none' : pick(['none', 'quick', 'slow', 'slow']);
  const app = {
    view,
    saves,
    /** Only `onEdit` can write rows that a function gives. */
    source: pick(['field', 'subset', 'subset', saves === 'none' ? 'field' : 'function']),
    kind: pick(['list', 'list', 'windowed']),
    /** The `key` of the cards, and whether their lines have that field. */
    key: pick(['id', 'id', undefined]),
    haveLinesIds: chance(0.5),
    lazy: { name: chance(0.3), note: chance(0.7), text: chance(0.5) },
    isAnimated: chance(0.15),
    isHydrated: chance(0.25),
  };
  const fraction = () => below(100) / 100;
  const steps = times(STEP_COUNT, () => ({
    name: oneOf(
      ...Object.entries({
        focus: 5,
        type: 12,
        enter: 3,
        tab: 1,
        escape: 1,
        tick: 1,
        answer: saves === 'slow' && 4,
        drag: 1,
        sort: 1,
        filter: 1,
        reset: 1,
        addCard: 2,
        removeCard: 1,
        addLine: 2,
        removeLine: 2,
        addGroup: 1,
        sendAway: 2,
        reverse: 1,
        reload: 1,
      }).map(([name, weight]) => [weight, () => name]),
    ),
    picks: times(3, fraction),
  }));
  /** For each group, the number of lines of each card. */
  const shape = times(2 + below(2), () => times(1 + below(2), () => below(4)));
  return { app, shape, steps, earlyPicks: app.isHydrated ? times(3, fraction) : [] };
}
