import { type Change, type Collection, collection, effect, signal } from 'quoin';
import { createUnsaved } from '../unsaved.ts';
import type { Message, Order, Outcome, Request, Settings } from './protocol.ts';

const server = new Worker(new URL('./server.ts', import.meta.url), { type: 'module' });
const send = (request: Request) => server.postMessage(request);
/** For each ticket, what takes the outcome of each of its changes. */
const waiting = new Map<number, ((outcome: Outcome) => void)[]>();
let lastTicket = 0;
let unsent: Change<Order>[] = [];

export const settings = signal<Settings>({ rate: 100, saves: 'quick' });
export const problem = signal('');
export const isLoaded = signal(false);

/** A bulk action makes many changes at once. They go as one request, so that their answers make one update. */
async function save(change: Change<Order>): Promise<Order | undefined> {
  if (unsent.push(change) === 1) {
    waiting.set(++lastTicket, []);
    queueMicrotask(() => {
      send({ ticket: lastTicket, changes: unsent });
      unsent = [];
    });
  }
  const { row, error } = await new Promise<Outcome>((resolve) => waiting.get(lastTicket)?.push(resolve));
  if (error) throw new Error(error);
  unsaved.supersede(change);
  return row;
}

export const orders: Collection<Order> = collection<Order>([], {
  key: 'id',
  version: 'version',
  save,
  parallel: Infinity,
  onError: (error, change) => unsaved.add({ change, name: `Order ${change.key}`, message: (error as Error).message }),
});
export const unsaved = createUnsaved<Order>(({ key, changes }) => orders.update(key, changes));

server.onmessage = ({ data }: MessageEvent<Message>) => {
  if ('all' in data) {
    orders.load(JSON.parse(data.all));
    isLoaded.value = true;
  } else if ('news' in data) orders.receive(data.news);
  else {
    for (const [index, outcome] of data.outcomes.entries()) waiting.get(data.ticket)?.[index](outcome);
    waiting.delete(data.ticket);
  }
};
server.onerror = () => (problem.value = 'The stand-in server did not start.');

effect(() => send({ settings: settings.value }));
