import { component, resource, type Signal, signal } from 'quoin';
import url from 'vega-datasets/data/flights-200k.json?url';
import { notice } from '../shell.ts';
import { sheetTable } from './sheet-table.ts';

type Flight = Record<'delay' | 'distance' | 'time', number>;

/** The data has a time of day as hours, with a fraction. */
function clockOf(hours: number): string {
  const minutes = Math.round(hours * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => `${part}`.padStart(2, '0')).join(':');
}

export const Flights = component(({ search }: { search: Signal<string> }) => {
  const received = signal(0);
  const flights = resource(async (abort) => {
    const response = await fetch(url, { signal: abort });
    if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
    received.value = 0;
    const counter = new TransformStream<Uint8Array>({
      transform(chunk, output) {
        received.value += chunk.length;
        output.enqueue(chunk);
      },
    });
    const all: Flight[] = await new Response(response.body.pipeThrough(counter)).json();
    const rows = all.map(({ delay, distance, time }) => [clockOf(time), distance, delay]);
    return { title: 'Flights', columns: ['Time of day', 'Distance, miles', 'Delay, minutes'], rows };
  });

  const progress = () => ` Loading flights: ${(received.value / 1e6).toFixed(1)} MB`;
  return [
    () => flights.loading.value && { tag: 'p', children: { tag: 'label', children: [{ tag: 'progress' }, progress] } },
    notice(() => (flights.error.value ? `The flights did not load: ${(flights.error.value as Error).message}.` : '')),
    () => !!flights.error.value && { tag: 'button', cls: 'control', text: 'Try again', on: { click: flights.reload } },
    () => flights.data.value && sheetTable(flights.data.value, search),
    { tag: 'p', cls: 'hint', text: 'Data: US Bureau of Transportation Statistics, from the package vega-datasets.' },
  ];
});
