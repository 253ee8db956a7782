import { effect, type ReadonlySignal, type Signal, signal } from 'quoin';

export interface Stored<Value> {
  data: Signal<Value>;
  /** Why changes are not being saved, if they are not. */
  problem: ReadonlySignal<string | undefined>;
}

/** A signal kept in localStorage, and in step with other tabs. What cannot be read is never overwritten. */
export function stored<Value>(key: string, initial: Value, isValid: (value: unknown) => value is Value): Stored<Value> {
  const data = signal(initial);
  const problem = signal<string>();
  let maySave = false;
  let saved = '';

  function load(): void {
    maySave = false;
    try {
      const text = localStorage.getItem(key);
      const value: unknown = text === null ? initial : JSON.parse(text);
      if (!isValid(value)) throw new SyntaxError('It has another shape');
      saved = JSON.stringify(value);
      data.value = value;
      problem.value = undefined;
      maySave = true;
    } catch (error) {
      problem.value =
        error instanceof SyntaxError
          ? `What is stored under "${key}" is damaged, or from a newer version. It has been left as it is, and changes will not be saved.`
          : 'This browser blocks storage, so changes will not be saved.';
    }
  }

  load();
  addEventListener('storage', (event) => (event.key ?? key) === key && load());
  effect(() => {
    const text = JSON.stringify(data.value);
    if (!maySave || text === saved) return;
    try {
      localStorage.setItem(key, text);
      saved = text;
      problem.value = undefined;
    } catch {
      problem.value = 'Storage is full or blocked, so the latest change was not saved.';
    }
  });
  return { data, problem };
}

export function newId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** Whether a value is an array of objects that have an id, a title, and whatever `isValid` asks. */
export function isTitledList(
  value: unknown,
  isValid: (item: Record<string, unknown>) => boolean = () => true,
): boolean {
  return (
    Array.isArray(value) && value.every((item) => item?.id != null && typeof item.title === 'string' && isValid(item))
  );
}
