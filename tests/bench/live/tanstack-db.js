// The live query alone, with no page.
import { and, BTreeIndex, createCollection, createLiveQueryCollection, eq, like } from '@tanstack/db';

/** With `isIndexed`, the sorted column has an index, and the query gives only the rows in view. */
export function start(_host, isIndexed) {
  let feed;
  let orders;
  let shown;
  function write(type, rows) {
    feed.begin();
    for (const value of rows) feed.write({ type, value });
    feed.commit();
  }
  function query(offset) {
    shown?.cleanup();
    const build = (q) => {
      const all = q
        .from({ order: orders })
        .where(({ order }) => and(eq(order.isOpen, true), like(order.customer, '%')))
        .orderBy(({ order }) => order.total, 'desc');
      return isIndexed ? all.offset(offset).limit(50) : all;
    };
    shown = createLiveQueryCollection({ query: build, startSync: true, gcTime: 0 });
    shown.subscribeChanges(() => {});
  }
  return {
    load(rows) {
      const sync = (given) => {
        feed = given;
        write('insert', rows);
        feed.markReady();
      };
      orders = createCollection({ getKey: ({ id }) => id, sync: { sync }, startSync: true, gcTime: 0 });
      if (isIndexed) orders.createIndex(({ total }) => total, { indexType: BTreeIndex });
      query(0);
    },
    change: (rows) => write('update', rows),
    add: (rows) => write('insert', rows),
    get: (id) => orders.get(id),
    scrollTo: (index) => isIndexed && query(index),
    shownIds: () => shown.toArray.map(({ id }) => id),
  };
}
