import { type Change, collection, effect, signal } from 'quoin';
import type { Message, Order, Request, Settings } from './protocol.ts';

const server = new Worker(new URL('./server.ts', import.meta.url), { type: 'module' });
const send = (request: Request) => server.postMessage(request);
const waiting = new Map<number, { resolve(row?: Order): void; reject(error: Error): void }>();
let lastTicket = 0;

export const settings = signal<Settings>({ rate: 100, saves: 'quick' });
export const problem = signal('');
export const isLoaded = signal(false);

function save(change: Change<Order>): Promise<Order | undefined> {
  problem.value = '';
  return new Promise((resolve, reject) => {
    waiting.set(++lastTicket, { resolve, reject });
    send({ ticket: lastTicket, change });
  });
}

export const orders = collection<Order>([], {
  key: 'id',
  version: 'version',
  save,
  onError: (error, { key }) => (problem.value = `Order ${key} was not saved, as ${(error as Error).message}.`),
});

server.onmessage = ({ data }: MessageEvent<Message>) => {
  if ('all' in data) {
    orders.load(JSON.parse(data.all));
    isLoaded.value = true;
  } else if ('news' in data) orders.receive(data.news);
  else {
    if (data.error) waiting.get(data.ticket)?.reject(new Error(data.error));
    else waiting.get(data.ticket)?.resolve(data.row);
    waiting.delete(data.ticket);
  }
};
server.onerror = () => (problem.value = 'The stand-in server did not start.');

effect(() => send({ settings: settings.value }));
