/** The row of a list that a node shows. Lists live in the core package, which supplies the answer. */
export let recordOf: (node: Node) => unknown = () => undefined;

export function findRecordsWith(finder: (node: Node) => unknown): void {
  recordOf = finder;
}
