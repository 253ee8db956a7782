let arrival: Promise<object | boolean> | undefined;

/** Notes the result of the `add` that the present write makes. If that is a move, the row must go back when the `add` fails. */
export function noteArrival(result: Promise<object | boolean>): void {
  arrival = result;
  queueMicrotask(takeArrival);
}

/** What the row has left takes the result, and so sees to that. */
export function takeArrival(): Promise<object | boolean> | undefined {
  const taken = arrival;
  arrival = undefined;
  return taken;
}
