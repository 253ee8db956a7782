/** The socket for `selection`. Returns the function that takes the edits of a mark, in place of the list's `onEdit`. */
export let markWriterOf: ((mark: unknown) => ((key: unknown, isOn: boolean) => void) | undefined) | undefined;

export function setMarkWriterOf(find: typeof markWriterOf): void {
  markWriterOf = find;
}
