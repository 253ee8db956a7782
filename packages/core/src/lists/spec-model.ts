// Cloning a row is faster than building it, and takes less memory. So spec rows that are alike share a model, as a template's do.

import { createElement, languageIn, type Writer } from '@quoin/dom/nodes';
import { claimNode, Group, Host, type Leaf, link, type Piece, TextPiece } from '@quoin/dom/pieces';
import { attributeName, checkedTag, childText, hasLiveEntry, type Setting, type Spec } from '@quoin/dom/specs';
import { isLive, toText } from '@quoin/dom/support';
import { type Cloneable, TemplateInstance } from '@quoin/templates/runtime';
import { ElementPiece } from '../render/element.ts';

/** These elements have state that a clone lacks, would start to load or run, or have rules that depend on a value. */
const UNFIT_TAG = /-|:|^(audio|image|img|input|meta|option|script|select|template|textarea|use|video)$/;

const isUnfit = ({ attribute, read }: Setting): unknown =>
  read || attribute.isProperty || /^(is|autofocus|contenteditable)$/i.test(attribute.name);

/** Whether a piece is made of text and of elements that have no live value, handler, ref or control. */
export function isCloneable(piece: Piece): boolean {
  const isFit =
    piece instanceof ElementPiece
      ? !piece.directives && !UNFIT_TAG.test(piece.tag.lowerName) && !piece.settings.some(isUnfit)
      : piece.constructor === Group;
  return piece instanceof TextPiece || (isFit && (piece as Group).children.every(isCloneable));
}

/** Puts the values of a child into `parts` from `place` on, and gives the next place; or -1 if all else is not as in the sample. */
function readLike(child: unknown, sample: Piece, parts: unknown[], place: number): number {
  const { tag, key, settings, children } = sample as ElementPiece;
  const text = childText(child);
  if (sample instanceof TextPiece) return (parts[place] = text) ? place + 1 : -1;
  let content = text === '' ? undefined : child;
  if (sample instanceof ElementPiece) {
    const spec = child as Spec;
    if (spec?.constructor !== Object || (spec.tag ?? 'div') !== tag.name || spec.key !== key) return -1;
    let count = 0;
    content = undefined;
    // The sample has been checked, so the same keys need only their rules. Any other key is a mismatch.
    for (const name in spec) {
      const value = spec[name];
      if (value === undefined || name === 'tag' || name === 'key') continue;
      if (content === undefined && name === 'children') content = value;
      else if (content === undefined && name === 'text' && childText(value) !== undefined) content = toText(value);
      else {
        const setting = settings[count++];
        if (setting?.attribute.name !== attributeName(name) || isLive(value) || hasLiveEntry(value)) return -1;
        // An attribute that the clone lacks is added last, which may not be its place.
        if ((parts[place++] = setting.attribute.rule(value)) != null && setting.value == null && settings[count])
          return -1;
      }
    }
    if (count < settings.length) return -1;
    if (content != null && !Array.isArray(content))
      return children.length === 1 ? readLike(content, children[0], parts, place) : -1;
  }
  if (content == null) return children[0] ? -1 : place;
  if (!Array.isArray(content) || content.length !== children.length) return -1;
  for (let index = 0; place >= 0 && index < children.length; index++)
    place = readLike(content[index], children[index], parts, place);
  return place;
}

const writeTextNode: Writer['change'] = (node, text) => (node.nodeValue = text as string);

/** Each attribute and each text of a spec is a slot, in the order of the page. */
export class SpecModel implements Cloneable {
  readonly slots: Cloneable['slots'] = [];
  readonly #sample: ElementPiece;
  #nodeCount = 0;

  /** The model takes over `sample`, and creates its nodes. The clones are to go under `parent`. */
  constructor(sample: ElementPiece, parent: Node) {
    const { slots } = this;
    const host = new Host([(this.#sample = sample)]);
    host.node = createElement(checkedTag(languageIn(parent) || 'div'), null, parent);
    host.create(null);
    const addSlot = (change: Writer['change'], first: unknown): void => {
      const set: Writer['set'] = (el, value) => value === first || change(el, value, first);
      slots.push({ target: this.#nodeCount, writer: { set, change } });
    };
    const visit = (piece: Piece): void => {
      const { node, settings = [], children, text } = piece as ElementPiece & TextPiece;
      if (text) addSlot(writeTextNode, text);
      for (const { attribute, value } of settings) addSlot(attribute.change, value);
      if (node) this.#nodeCount++;
      children?.forEach(visit);
    };
    visit(sample);
    for (const slot of slots) slot.target += slots.length;
  }

  /**
   * The instance for a child, if that is like the sample. To update the parts that are `shown`, the texts that change must still be
   * there: `normalize()` merges texts, and a page translator replaces them.
   */
  instanceFor(child: unknown, shown?: unknown[]): TemplateInstance | undefined {
    const { slots } = this;
    const parts = new Array(slots.length + this.#nodeCount);
    // Each row may have a key of its own.
    const key = (this.#sample.key = (child as Spec | undefined)?.key ?? undefined);
    if (readLike(child, this.#sample, parts, 0) < 0) return undefined;
    for (let index = 0; shown && index < slots.length; index++) {
      const { target, writer } = slots[index];
      if (writer?.change !== writeTextNode || parts[index] === shown[index]) continue;
      const { parentNode, length } = shown[target] as Text;
      if (!parentNode || !shown.includes(parentNode) || length !== (shown[index] as string).length) return undefined;
    }
    const instance = new TemplateInstance(this, parts);
    if (key !== undefined) instance.key = key;
    return instance;
  }

  clone(parts: unknown[]): void {
    const walker = document.createTreeWalker(this.#sample.node.cloneNode(true));
    let place = this.slots.length;
    parts[place++] = walker.root;
    while (place < parts.length) parts[place++] = walker.nextNode();
  }

  /** The ordinary pieces for the nodes of an instance, which any spec can update. */
  expand({ parts, key }: TemplateInstance): Piece {
    this.#sample.key = key;
    let value = 0;
    let place = this.slots.length;
    const copy = (sample: Piece): Piece => {
      const { tag, settings, children, key, node } = sample as ElementPiece;
      // Only an element's key is the same in every row that is like the sample.
      const fields = { key: tag && key, node: node && parts[place++] };
      if (sample instanceof TextPiece) return Object.assign(new TextPiece(parts[value++] as string), fields);
      const shown = settings?.map((setting) => ({ ...setting, value: parts[value++] }));
      const group =
        sample instanceof ElementPiece
          ? new ElementPiece({}, tag, shown, children.map(copy))
          : new Group(children.map(copy));
      link(group);
      return Object.assign(group, fields);
    };
    const root = copy(this.#sample);
    claimNode(root as Leaf);
    return root;
  }
}
