import type { Signal } from '@preact/signals-core';
import { Binding } from '../controls/bind.ts';
import { showContent, showsText } from '../controls/editable.ts';
import type { Group } from '../render/group.ts';
import type { Piece } from '../render/piece.ts';

export interface Bound {
  bindTo(signal: Signal | undefined, isLazy: boolean): void;
  end(): void;
}

export interface Controls {
  binding(el: Element): Bound;
  /** `group.show(next)`, with care for what a user has typed there. */
  showContent(group: Group, next: readonly Piece[]): void;
  showsText(el: HTMLElement, text: string): boolean;
}

export const controls: Controls = {
  binding: (el) => new Binding(el),
  showContent,
  showsText,
};
