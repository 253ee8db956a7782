/** The socket for `list`, which knows the record that a dragged item shows. */
export let recordOf: ((node: Node) => unknown) | undefined;

export function setRecordOf(find: typeof recordOf): void {
  recordOf = find;
}
