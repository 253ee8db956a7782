import {
  type Child,
  component,
  context,
  DragZone,
  DropZone,
  delegate,
  field,
  getRecord,
  html,
  list,
  mount,
  resource,
  type Signal,
  signal,
  sortable,
  subset,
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

const draft = signal({ name: '', address: null as { city: string } | null, lines: [{ qty: 1 }] });
field(draft, 'name').value = 'Ada';
is<number>()(field(draft, 'lines', 0, 'qty').value);
is<string | undefined>()(field(draft, 'address', 'city').value);
sortable(field(draft, 'lines'), { onChange: ({ record }) => is<number>()(record.qty) });
export const city: Child = { tag: 'input', bind: field(draft, 'address', 'city') };
export const partOf = <Row, Key extends keyof Row>(row: Signal<Row>, key: Key): Row[Key] => field(row, key).value;
// @ts-expect-error: no such key
field(draft, 'address', 'town');
// @ts-expect-error: a name is a string
field(draft, 'name').value = 1;
list(field(draft, 'lines'), template('<input $bind="{qty}">'), {
  onEdit: (row, changes) => is<number>()({ ...row, ...changes }.qty),
});
is<string>()(context('light').use());
is<{ id: number }>()(context<{ id: number }>().use());
resource(async () => 1).data.value = 2;
is<Promise<void>>()(resource(async () => 1).reload());

const shown = subset(field(draft, 'lines'), { key: 'qty', where: (line) => line.qty, orderBy: () => draft.value.name });
shown.value = shown.value.filter(({ qty }) => qty);
sortable(shown, { onChange: ({ record }) => is<number>()(record.qty) });
is<{ id: number }[]>()(subset(resource(async () => [{ id: 1 }]).data, { orderBy: ['-id', 'id'] }).value);
// @ts-expect-error: no such key
subset(shown, { key: 'id' });
// @ts-expect-error: a subset of an array is read-only
subset([{ id: 1 }]).value = [];
Format.timeZone = undefined;
is<string>()(Format.timeZone + Format.money(1, 'EUR'));
Object.assign(Format, { money: (cents: number) => cents / 100 });
