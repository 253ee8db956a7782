import { isControl } from '@quoin/dom/controls';
import { createElement } from '@quoin/dom/nodes';
import { findSelf, Host, insertLeaf, type Leaf, type Piece, showContent } from '@quoin/dom/pieces';
import { type Directives, type Spec, settingNamed, signalOf, type Tag, valueNamed } from '@quoin/dom/specs';
import { Attachments } from './attachments.ts';
import { createSettings, type ShownSetting, updateSettings } from './settings.ts';

/** The element of a spec. It is one node among its siblings, and the host of its own children. */
export class ElementPiece extends Host {
  declare node: Element;
  declare readonly tag: Tag;
  declare settings: ShownSetting[];
  declare directives?: Directives;
  declare attachments?: Attachments;

  constructor(spec: Spec, tag: Tag, settings: ShownSetting[], children: Piece[]) {
    super(children);
    this.tag = tag;
    this.settings = settings;
    const { key, on, ref, bind } = spec;
    if (key != null) this.key = key;
    if (on || ref || signalOf(spec)) this.directives = { on, ref, bind, 'bind.lazy': spec['bind.lazy'] };
  }

  override get container(): Node {
    return (this.tag.lowerName === 'template' && (this.node as HTMLTemplateElement).content) || this.node;
  }

  override create(before: Node | null): void {
    this.node ??= createElement(this.tag, valueNamed(this.settings, 'is'), this.parent.host.container);
    createSettings(this.node, this.settings);
    super.create(null);
    this.#attach();
    insertLeaf(this, before);
  }

  /** A control with another name, id or signal is another control, unless a key says otherwise. */
  override fits(next: this): boolean {
    const keeps = (name: string): boolean =>
      (settingNamed(this.settings, name)?.value ?? null) === valueNamed(next.settings, name);
    if (next.tag.name !== this.tag.name || !keeps('is')) return false;
    const bind = signalOf(this.directives);
    if (bind !== signalOf(next.directives)) return this.isKeyed;
    return (keeps('name') && keeps('id')) || !(bind || isControl(this.node)) || this.isKeyed;
  }

  override get isKeyed(): boolean {
    return this.key !== undefined || super.isKeyed;
  }

  override update({ settings, children, directives }: this): void {
    // A property may be about to take the place of the content.
    if (!children.length && this.children.length) showContent(this, children);
    updateSettings(this.node, this.settings, settings);
    this.settings = settings;
    if (children.length) showContent(this, children);
    if (directives || this.directives) this.directives = directives;
    this.#attach();
  }

  #attach(): void {
    if (this.directives || this.attachments) (this.attachments ??= new Attachments(this.node)).set(this.directives);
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
