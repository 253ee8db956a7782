import { Group } from './group.ts';
import { NodePiece, TextPiece } from './leaves.ts';
import type { Piece, Plan } from './piece.ts';

/** The nodes that a user's edits have left. Its shape is the text or markup that they stand for. */
class Edits extends Group {}

/** The text or markup that a piece shows, if that is all that it is. */
function sourceOf(piece: Piece | undefined): unknown {
  return !piece ? '' : piece instanceof TextPiece ? piece.text : piece instanceof Group && piece.shape;
}

function fillsEditable(group: Group): boolean {
  const { node, next, previous } = group.host;
  for (let each = group; each; each = each.parent) if (each.children[1]) return false;
  return !next && !previous && node.nodeType === 1 && (node as Element).hasAttribute('contenteditable');
}

/** Whether an element shows this text already. */
export function showsText(el: HTMLElement, text: string): boolean {
  // biome-ignore lint/performance/useDomNodeTextContent: the line breaks that a user types are elements
  return el.textContent === text || (el.isContentEditable && el.innerText === text);
}

/** Shows plans. Text or markup that fills an editable element is not written if the user's edits already show it. */
export function showContent(group: Group, plans: Plan[], before?: Node | null): void {
  if (plans.length === 1 && plans[0].Piece === Group && !(plans[0].value as Plan[]).length) plans = [];
  const source = plans[1] || (plans[0]?.value ?? '');
  const last = sourceOf(group.children[0]);
  if (before === undefined && typeof source === 'string' && typeof last === 'string' && fillsEditable(group)) {
    if (source === last && group.children[0] instanceof Edits) return;
    if (source === last) {
      group.show(plans);
      return;
    }
    const el = group.host.node as HTMLElement;
    const edits = Object.assign(new Edits(group), { shape: source });
    edits.children = [...el.childNodes].map((node, index) => NodePiece.around(node, edits, index));
    const isShown = plans[0]?.shape ? el.innerHTML === source : showsText(el, source);
    group.children = [edits];
    if (isShown) return;
  }
  group.show(plans, before);
}
