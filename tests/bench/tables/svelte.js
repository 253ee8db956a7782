import { flushSync, mount } from 'svelte';
import Table from './Table.svelte';

export const start = (host) => ({ ...mount(Table, { target: host }), flush: flushSync });
