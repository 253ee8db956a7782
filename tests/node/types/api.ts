import {
  type Child,
  component,
  DragZone,
  DropZone,
  delegate,
  getRecord,
  html,
  mount,
  resource,
  signal,
  sortable,
  template,
} from 'quoin';
import { DomHelper } from 'quoin/dom';
import { Ext } from 'quoin/ext';
import { Format } from 'quoin/templates';
import { _ } from 'quoin/yass';

/** Compiles only if `value` has this type, and is not `any`. */
declare function is<Wanted>(): <Value extends Wanted>(value: 0 extends 1 & Value ? never : Value) => void;

delegate('app', {
  click: (e, el) => is<number>()(e.clientX + el.offsetTop),
  'keydown .row input': { keys: ['Enter'], handler: (e) => is<string>()(e.key) },
  'input .name': (e, el: HTMLInputElement) => is<Element | null>()(e.getTarget(el.value, 3)),
  'my-event .row': (e: CustomEvent<number>) => e.detail,
  // @ts-expect-error: a focus event has no key
  'focus input': (e) => e.key,
});
mount(
  { on: { 'pointerdown li': (e) => is<number>()(e.pointerId) }, ref: (el: HTMLCanvasElement) => el.getContext('2d') },
  'app',
);
mount({ tag: 'svg', ref: (el: SVGSVGElement) => el.viewBox }, 'app');

const Card = component((props: { title: string; onPick?(id: number): void }) => () => props.title);
const Plain = component(() => html`<b>${1}</b>`);
export const children: Child = [
  Card({ title: 'a', key: 1 }),
  Plain(),
  signal(1),
  null,
  { cls: { on: signal(true) }, bind: signal('') },
];
// @ts-expect-error: no title
Card({});
// @ts-expect-error: no props
Card();

is<number | undefined>()(resource(async () => 1).data.value);
is<{ id: number } | undefined>()(getRecord<{ id: number }>(DomHelper.append('app', {})));
sortable(signal([{ id: 1 }]), { onChange: ({ record }) => is<number>()(record.id) });
template('{a:this.twice}', {
  factor: 2,
  twice(a: number) {
    return a * this.factor;
  },
});
Format.stars = (count: number) => Format.leftPad('', count, '*');

new DragZone('app', {
  getDragData(e) {
    const item = e.getTarget('.item', this.el);
    return item && { ddel: item, extra: 1 };
  },
  getRepairXY() {
    return this.dragData.repairXY;
  },
});
new DropZone('app', { targetSelector: 'li', onNodeDrop: (node) => is<string>()(node.id) });
is<string>()(new Ext.XTemplate('{a}').apply({}) + Ext.DomHelper.append('app', { tag: 'p' }, true).id);
_.load('a-b');
