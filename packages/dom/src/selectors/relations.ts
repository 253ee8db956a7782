/** Steps from an element toward what its combinator looks at. */
function stepBack(node: Node, combinator: string): Node | null {
  return combinator === '+' || combinator === '~' ? (node as Element).previousElementSibling : node.parentNode;
}

function reachesFar(combinator: string): boolean {
  return combinator === ' ' || combinator === '~';
}

/** The elements inside `root` that could stand on the left of `combinator`, with `nodes` on its right. */
export function leftOf(nodes: Element[], combinator: string, root: Node | undefined): Element[] {
  const found = new Set<Node>();
  for (const start of nodes) {
    let node = stepBack(start, combinator);
    while (node?.nodeType === 1 && node !== root && !found.has(node)) {
      found.add(node);
      node = reachesFar(combinator) ? stepBack(node, combinator) : null;
    }
  }
  return [...found] as Element[];
}

/** The `nodes` that have one of `left` on the left of `combinator`. No node is walked twice. */
export function rightOf(left: Node[], combinator: string, nodes: Element[]): Element[] {
  const known = new Map<Node | null, boolean>(left.map((node) => [node, true])).set(null, false);
  return nodes.filter((start) => {
    const walked: Node[] = [];
    let node = stepBack(start, combinator);
    while (reachesFar(combinator) && !known.has(node)) {
      walked.push(node as Node);
      node = stepBack(node as Node, combinator);
    }
    const answer = !!known.get(node);
    for (const passed of walked) known.set(passed, answer);
    return answer;
  });
}
