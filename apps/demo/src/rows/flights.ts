import { component, type ReadonlySignal, resource, signal } from 'quoin';
import url from 'vega-datasets/data/flights-200k.json?url';
import { notice } from '../shell.ts';
import { toSheet } from './sheet.ts';
import { sheetTable } from './sheet-table.ts';

export const Flights = component(({ search }: { search: ReadonlySignal<string> }) => {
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
    return toSheet('Flights', await new Response(response.body.pipeThrough(counter)).json());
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
