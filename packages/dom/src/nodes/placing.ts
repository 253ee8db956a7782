/** The socket for controls. It gives the task that sets their live state, if any is due. */
export const liveState: { dueTask?(): (() => void) | undefined } = {};

let queue: (() => void)[] | undefined;

/**
 * Runs a render, sets the state of controls, and then runs the tasks that waited for its nodes to be in place.
 * If no task needs to see the controls, `postpone` may put them off until other renders of the same change are done.
 */
export function placing<Result>(render: () => Result, postpone?: (task: () => void) => void): Result {
  const outer = queue;
  const tasks: (() => void)[] = (queue = []);
  let result: Result;
  try {
    result = render();
  } finally {
    queue = outer;
  }
  const showControls = liveState.dueTask?.();
  if (showControls && postpone && !tasks.length) postpone(showControls);
  else showControls?.();
  for (const task of tasks) task();
  return result;
}

/** As `placing`, but a render inside another leaves its tasks to the outer one. */
export function joinPlacing(render: () => void, postpone?: (task: () => void) => void): void {
  if (queue) render();
  else placing(render, postpone);
}

export function whenPlaced(task: () => void): void {
  if (queue) queue.push(task);
  else task();
}
