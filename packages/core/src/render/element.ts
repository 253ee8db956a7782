import { isControl } from '@quoin/dom/controls';
import { contentNode, createElement } from '@quoin/dom/nodes';
import { type Spec, signalOf, type Tag, valueNamed, type Wishes } from '@quoin/dom/specs';
import { controls } from '../optional/controls.ts';
import { Attachments } from './attachments.ts';
import { Host } from './group.ts';
import { findSelf, insertLeaf, type Leaf, type Piece } from './piece.ts';
import { createSettings, type ShownSetting, updateSettings } from './settings.ts';

function valueShown(settings: ShownSetting[], name: string): unknown {
  for (const { attribute, value } of settings) if (attribute.name === name) return value ?? null;
  return null;
}

/** The element of a spec. It is one node among its siblings, and the host of its own children. */
export class ElementPiece extends Host {
  declare node: Element;
  declare readonly tag: Tag;
  declare settings: ShownSetting[];
  declare wishes?: Wishes;
  declare attachments?: Attachments;

  constructor(spec: Spec, tag: Tag, settings: ShownSetting[], children: Piece[]) {
    super(children);
    this.tag = tag;
    this.settings = settings;
    const { key, on, ref, bind } = spec;
    if (key != null) this.key = key;
    if (on || ref || signalOf(spec)) this.wishes = { on, ref, bind, 'bind.lazy': spec['bind.lazy'] };
  }

  override get container(): Node {
    return this.tag.lowerName === 'template' ? contentNode(this.node) : this.node;
  }

  override create(before: Node | null): void {
    // It may have been given nodes that are already filled in.
    if (!this.node) {
      this.node = createElement(this.tag, valueNamed(this.settings, 'is'), this.parent.host.container);
      createSettings(this.node, this.settings);
      super.create(null);
    }
    this.#attach();
    insertLeaf(this, before);
  }

  /** A control with another name, id or signal is another control, unless a key vouches for it. */
  override fits(next: this): boolean {
    const keeps = (name: string): boolean => valueShown(this.settings, name) === valueNamed(next.settings, name);
    if (next.tag.name !== this.tag.name || !keeps('is')) return false;
    const bind = signalOf(this.wishes);
    if (bind !== signalOf(next.wishes)) return this.isVouchedFor;
    return (keeps('name') && keeps('id')) || !(bind || isControl(this.node)) || this.isVouchedFor;
  }

  override get isVouchedFor(): boolean {
    return this.key !== undefined || super.isVouchedFor;
  }

  override update({ settings, children, wishes }: this): void {
    // A property may be about to take the place of the content.
    if (!children.length && this.children.length) controls.showContent(this, children);
    updateSettings(this.node, this.settings, settings);
    this.settings = settings;
    if (children.length) controls.showContent(this, children);
    if (wishes || this.wishes) this.wishes = wishes;
    this.#attach();
  }

  #attach(): void {
    if (this.wishes || this.attachments) (this.attachments ??= new Attachments(this.node)).set(this.wishes);
  }

  override find(test: (leaf: Leaf) => unknown): Leaf | undefined {
    return findSelf(this, test);
  }

  override end(): void {
    super.end();
    this.attachments?.end();
    for (const setting of this.settings) setting.watcher?.end();
  }
}
