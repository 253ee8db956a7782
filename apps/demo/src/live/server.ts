// A stand-in for a server, which runs in a worker. It makes up orders, changes them at random, and takes saves.

import type { Change } from 'quoin';
import { type Message, type Order, type Outcome, type Request, type Settings, STATUSES } from './protocol.ts';

const COUNT = 100_000;
/** The first orders are the dearest, and change most often, so that the top of the table is seen to move. */
const BUSY_COUNT = 40;
const TICK = 50;
const DELAYS = { quick: 120, slow: 3000, failing: 900 };
const CITIES = ['Århus', 'Bogotá', 'Cairo', 'Dublin', 'İzmir', 'Kraków', 'Lima', 'Málaga', 'Oslo', 'Porto', 'Zürich'];
const PLACES = ['Canal', 'Corner', 'Garden', 'Harbour', 'Hilltop', 'Market', 'Old Town', 'Riverside', 'Station'];
const TRADES = ['Bakery', 'Books', 'Café', 'Cycles', 'Flowers', 'Grocery', 'Hotel', 'Pharmacy', 'Studio', 'Tools'];

const send = (message: Message) => postMessage(message);
const below = (count: number) => Math.floor(Math.random() * count);
const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
const totalFor = (id: number) => ((id > BUSY_COUNT ? 500 : 100_000) + below(99_500)) / 100;

const orders = new Map<number, Order>();
let lastId = 0;
let settings: Settings = { rate: 0, saves: 'quick' };
let news = { rows: new Map<number, Order>(), removed: [] as number[] };

function put(order: Order): Order {
  const row = { ...order, version: order.version + 1 };
  orders.set(row.id, row);
  news.rows.set(row.id, row);
  return row;
}

function remove(id: number): undefined {
  if (orders.delete(id)) news.removed.push(id);
}

function addOrder(): void {
  const customer = { name: `${pick(PLACES)} ${pick(TRADES)}`, city: pick(CITIES) };
  put({ id: ++lastId, customer, status: pick(STATUSES), total: totalFor(lastId), note: '', version: 0 });
}

/** Another client changes an order. As many come as go. */
function changeAtRandom(): void {
  const order = orders.get(1 + below(below(50) ? lastId : BUSY_COUNT));
  const chance = Math.random();
  if (!order) return;
  if (chance < 0.02 && order.id > BUSY_COUNT) {
    remove(order.id);
    addOrder();
  } else put(chance < 0.5 ? { ...order, total: totalFor(order.id) } : { ...order, status: pick(STATUSES) });
}

function save({ type, key, changes }: Change<Order>): Outcome {
  const order = orders.get(key as number);
  if (type === 'remove') return { row: remove(key as number) };
  return order ? { row: put({ ...order, ...changes }) } : { error: 'It has been removed.' };
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  if ('settings' in data) settings = data.settings;
  else {
    const handle = settings.saves === 'failing' ? () => ({ error: 'The server is set to fail.' }) : save;
    setTimeout(() => send({ ticket: data.ticket, outcomes: data.changes.map(handle) }), DELAYS[settings.saves]);
  }
};

while (lastId < COUNT) addOrder();
news.rows.clear();
// JSON is read several times as fast as so many cloned objects.
send({ all: JSON.stringify([...orders.values()]) });

let due = 0;
setInterval(() => {
  for (due += (settings.rate * TICK) / 1000; due >= 1; due--) changeAtRandom();
  if (news.rows.size || news.removed.length) send({ news: { rows: [...news.rows.values()], removed: news.removed } });
  news = { rows: new Map(), removed: [] };
}, TICK);
