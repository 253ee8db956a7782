type Task = () => void;

/** The socket for controls. Returns the task that sets their live state, if any state is due. */
export let dueControls: (() => Task | undefined) | undefined;

export function setDueControls(getTask: typeof dueControls): void {
  dueControls = getTask;
}

/** While a render runs, the tasks that wait for its nodes to be in place. */
export let placedTasks: Task[] | undefined;

/** Runs a render, and collects in `tasks` the work that the render leaves for when its nodes are in place. */
export function collectTasks<Result>(tasks: Task[], render: () => Result): Result {
  const outer = placedTasks;
  placedTasks = tasks;
  try {
    return render();
  } finally {
    placedTasks = outer;
  }
}

/** Sets the state of controls, and then runs the tasks that a render has left. */
export function runTasks(tasks: Task[]): void {
  dueControls?.()?.();
  for (const task of tasks) task();
}

/** Runs a render, and then all that waited for its nodes to be in place. */
export function placing<Result>(render: () => Result): Result {
  const tasks: Task[] = [];
  const result = collectTasks(tasks, render);
  runTasks(tasks);
  return result;
}

export function whenPlaced(task: Task): void {
  if (placedTasks) placedTasks.push(task);
  else task();
}
