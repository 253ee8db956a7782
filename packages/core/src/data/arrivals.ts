/**
 * For each row that the present write adds to a collection, the result of that `add`. Whatever the row has left takes the entry
 * out, and must have the row back if the `add` fails.
 */
export const arrivals: Map<unknown, Promise<object | boolean>> = new Map();

export function takeArrival(row: unknown): Promise<object | boolean> | undefined {
  const arrival = arrivals.get(row);
  arrivals.delete(row);
  return arrival;
}
