// What a tree shows for certain about a template, before any data is seen.

/** Whether a tree, or any part of one, calls a `this.fn`. */
export function callsRenderer(node: unknown): boolean {
  if (typeof node !== 'object' || !node) return false;
  return 'isRenderer' in node || (node as { kind?: string }).kind === 'call' || Object.values(node).some(callsRenderer);
}
