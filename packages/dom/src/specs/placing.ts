let queue: (() => void)[] | undefined;

/** Hooks that run each time that a render has put its nodes in place, before the queued tasks. */
export const afterEveryRender: (() => void)[] = [];

/** Runs a render, and then the tasks that waited for its nodes to be in place. */
export function placing<Result>(render: () => Result): Result {
  const outer = queue;
  const tasks: (() => void)[] = (queue = []);
  let result: Result;
  try {
    result = render();
  } finally {
    queue = outer;
  }
  for (const hook of afterEveryRender) hook();
  for (const task of tasks) task();
  return result;
}

/** As `placing`, but a render inside another leaves its tasks to the outer one. */
export function joinPlacing(render: () => void): void {
  if (queue) render();
  else placing(render);
}

export function whenPlaced(task: () => void): void {
  if (queue) queue.push(task);
  else task();
}
