import { flushSync, mount } from 'svelte';
import Rows from './Rows.svelte';

export const start = (host) => ({ ...mount(Rows, { target: host }).operations, flush: flushSync });
