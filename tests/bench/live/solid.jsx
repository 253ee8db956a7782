import {
  columnFilteringFeature,
  createFilteredRowModel,
  createSortedRowModel,
  createTable,
  filterFn_equals,
  filterFn_includesStringSensitive,
  rowSortingFeature,
  sortFn_basic,
  tableFeatures,
} from '@tanstack/solid-table';
import { createVirtualizer } from '@tanstack/solid-virtual';
import { createMemo, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { feedFor } from './array.js';

const features = tableFeatures({
  columnFilteringFeature,
  rowSortingFeature,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
});
const columns = [
  { accessorKey: 'customer', filterFn: filterFn_includesStringSensitive },
  { accessorKey: 'total', sortFn: sortFn_basic },
  { accessorKey: 'isOpen', filterFn: filterFn_equals },
];
const initialState = { sorting: [{ id: 'total', desc: true }], columnFilters: [{ id: 'isOpen', value: true }] };

export function start(host) {
  const [orders, setOrders] = createSignal([]);
  const feed = feedFor(orders, setOrders);
  let scroller;
  let virtualizer;
  render(() => {
    const table = createTable({
      features,
      columns,
      initialState,
      getRowId: ({ id }) => `${id}`,
      get data() {
        return orders();
      },
    });
    const rows = createMemo(() => table.getRowModel().rows);
    virtualizer = createVirtualizer({
      get count() {
        return rows().length;
      },
      getScrollElement: () => scroller,
      estimateSize: () => 28,
      overscan: 10,
    });
    const items = () => virtualizer.getVirtualItems();
    return (
      <div class="scroller" ref={scroller}>
        <table>
          <tbody>
            <tr style={{ height: `${items()[0]?.start ?? 0}px` }} />
            <For each={items()}>
              {(item) => {
                const order = createMemo(() => rows()[item.index]?.original ?? {});
                return (
                  <tr data-id={order().id}>
                    <td textContent={order().customer} />
                    <td textContent={order().total} />
                    <td textContent={order().status} />
                    <td>
                      <input
                        value={order().note}
                        onInput={(e) => feed.change([{ ...order(), note: e.target.value }])}
                      />
                    </td>
                  </tr>
                );
              }}
            </For>
            <tr style={{ height: `${virtualizer.getTotalSize() - (items().at(-1)?.end ?? 0)}px` }} />
          </tbody>
        </table>
      </div>
    );
  }, host);
  return { ...feed, scrollTo: (index) => virtualizer.scrollToIndex(index, { align: 'start' }) };
}
