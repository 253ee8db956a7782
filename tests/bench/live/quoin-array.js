import { signal } from 'quoin';
import { feedFor } from './array.js';
import { showOrders } from './quoin-table.js';

export function start(host) {
  const orders = signal([]);
  return {
    ...feedFor(
      () => orders.value,
      (rows) => (orders.value = rows),
    ),
    scrollTo: showOrders(orders, host),
  };
}
