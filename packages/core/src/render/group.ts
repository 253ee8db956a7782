import { unshadowed } from '@quoin/dom/internal';
import { longestRise, matchKeys } from './match-keys.ts';
import { moveNode } from './move.ts';
import { type Leaf, Piece, type Plan } from './piece.ts';

type PlanAt = (index: number, kept?: Piece) => Plan | undefined;

const isInPlace = (leaf: Leaf): boolean => leaf.isInPlace();
const restore = (leaf: Leaf): void => void leaf.isInPlace();
const removeNode = (leaf: Leaf): void => unshadowed(leaf.node).remove();

/** Pieces side by side. */
export class Group extends Piece {
  children: Piece[] = [];
  declare host: Host;

  constructor(parent: Group) {
    super(parent);
    this.host = parent?.host;
  }

  update(plans: unknown, before?: Node | null): void {
    this.show(plans as Plan[], before);
  }

  /** Most renders are a first one, or change no key, and so have nothing to arrange. */
  show(plans: Plan[], before?: Node | null): void {
    const { children } = this;
    if (plans.length === children.length && plans.every((plan, index) => plan.key === children[index].key)) {
      for (let index = 0; index < plans.length; index++) this.#patch(index, plans[index]);
    } else if (children.length) {
      const keys = plans.map((plan) => plan.key);
      this.arrange(keys, (index) => plans[index]);
    } else {
      const next = before === undefined ? this.anchor(0) : before;
      this.children = plans.map((plan, index) => this.#create(plan, index, plan.key, next));
    }
  }

  find(test: (leaf: Leaf) => unknown, fromEnd?: boolean): Leaf | undefined {
    const { children } = this;
    let leaf: Leaf | undefined;
    for (let count = 0; !leaf && count < children.length; count++) {
      leaf = children[fromEnd ? children.length - 1 - count : count].find(test, fromEnd);
    }
    return leaf;
  }

  override end(): void {
    for (const child of this.children) child.end();
  }

  /** The node before which to insert at a gap between children. It looks both ways, as many may be empty. */
  anchor(gap: number): Node | null {
    const { children } = this;
    for (let left = gap - 1, right = gap; left >= 0 || right < children.length; left--, right++) {
      const next = children[right]?.find(isInPlace);
      if (next) return next.node;
      const previous = children[left]?.find(isInPlace, true);
      if (previous) return previous.node.nextSibling;
    }
    return this.parent ? this.parent.anchor(this.index + 1) : this.host.next;
  }

  /**
   * Gives the group one child for each key, with the fewest moves.
   * `planAt` is told the piece that already has the key, if one does, and gives nothing if that is up to date.
   */
  protected arrange(keys: unknown[], planAt: PlanAt, before?: Node | null, records?: readonly unknown[]): void {
    const old = this.children;
    let start = 0;
    let oldEnd = old.length;
    let end = keys.length;
    while (start < oldEnd && start < end && old[start].key === keys[start]) start++;
    while (start < oldEnd && start < end && old[oldEnd - 1].key === keys[end - 1]) {
      oldEnd--;
      end--;
    }
    const { sources, leaving } = matchKeys(old, keys, start, oldEnd, end);
    if (start < oldEnd || start < end) {
      const middle = this.#fill(sources, this.#remove(leaving, start, oldEnd, before), (offset, next) => {
        const index = start + offset;
        return this.#create(planAt(index) as Plan, index, keys[index], next);
      });
      this.children = old.slice(0, start).concat(middle, old.slice(oldEnd));
    }
    this.#updateKept(start, end, sources, planAt, records);
  }

  // A method of its own, since the engine optimises a small hot loop sooner and better.
  #updateKept(start: number, end: number, sources: number[], planAt: PlanAt, records?: readonly unknown[]): void {
    const { children } = this;
    for (let index = 0; index < children.length; index++) {
      let piece = children[index];
      if (index < start || index >= end || sources[index - start] >= 0) {
        piece.index = index;
        const plan = planAt(index, piece);
        if (plan) {
          this.#patch(index, plan);
          piece = children[index];
        }
      }
      if (records && piece.record !== records[index]) piece.record = records[index];
    }
  }

  #create(plan: Plan, index: number, key: unknown, before: Node | null): Piece {
    const piece = new plan.Piece(this);
    piece.index = index;
    piece.key = key;
    piece.shape = plan.shape;
    piece.update(plan.value, before);
    return piece;
  }

  #patch(index: number, plan: Plan): void {
    const piece = this.children[index];
    if (piece.constructor === plan.Piece && piece.shape === plan.shape && piece.isSame(plan.value))
      piece.update(plan.value);
    else this.children[index] = this.#create(plan, index, piece.key, this.#remove([piece], index, index + 1));
  }

  /** Takes out pieces from between `start` and `end`, and gives the node that follows that range. */
  #remove(leaving: Piece[], start: number, end: number, before?: Node | null): Node | null {
    if (before !== undefined) return before;
    const { children, host } = this;
    for (const piece of leaving) piece.end();
    if (host.hasText) for (let index = start; index < end; index++) children[index].find(restore);
    const tail = this.anchor(end);
    const isEverything =
      leaving.length === children.length && !tail && this.find(isInPlace)?.node === host.node.firstChild;
    // One call empties an element faster than many.
    if (isEverything) host.node.textContent = '';
    else for (const piece of leaving) piece.find(removeNode);
    return tail;
  }

  /** Puts old pieces in the order of `sources`, ahead of `tail`, and makes new ones where there is no source. */
  #fill(sources: number[], tail: Node | null, create: (index: number, before: Node | null) => Piece): Piece[] {
    const old = this.children;
    const staying = longestRise(sources);
    let nextStaying = staying.length - 1;
    let before = tail;
    let beforeIndex = -1;
    return sources.map((source, index) => {
      if (staying[nextStaying] === index) {
        nextStaying--;
        return old[source];
      }
      // Everything else goes in front of the next piece that stays and has a node.
      for (let ahead = nextStaying; beforeIndex < index; ahead--) {
        const node = ahead < 0 ? tail : old[sources[staying[ahead]]].find(isInPlace)?.node;
        if (node === undefined) continue;
        before = node;
        beforeIndex = ahead < 0 ? sources.length : staying[ahead];
      }
      if (source < 0) return create(index, before);
      old[source].find((leaf) => moveNode(this.host.node, leaf.node, before));
      return old[source];
    });
  }
}

/** The root of a tree of pieces: the content of an element, or the part of it between two nodes. */
export class Host extends Group {
  declare readonly node: Node;
  declare readonly previous: Node | null;
  declare readonly next: Node | null;
  hasText = false;

  /** The piece whose element this is the content of. */
  declare readonly owner: Piece | undefined;

  constructor(node: Node, owner?: Piece, next: Node | null = null, previous: Node | null = null) {
    super(undefined as never);
    this.host = this;
    this.node = node;
    this.owner = owner;
    this.next = next;
    this.previous = previous;
  }
}

/** The children that show a plan: its own if it is a group, so that one child and many match by place. */
export function spread(plan: Plan): Plan[] {
  return plan.Piece === Group ? (plan.value as Plan[]) : [plan];
}
