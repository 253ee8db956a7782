import { Ext } from './index.ts';

Object.assign(globalThis, { Ext });
