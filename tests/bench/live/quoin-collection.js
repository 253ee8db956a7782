import { collection } from 'quoin';
import { showOrders } from './quoin-table.js';

export function start(host) {
  const orders = collection([], { key: 'id' });
  const receive = (rows) => orders.receive({ rows });
  return { load: orders.load, change: receive, add: receive, get: orders.get, scrollTo: showOrders(orders, host) };
}
