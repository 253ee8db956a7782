// Measures the bundles, and writes the figures into the manual, where a test checks them.
import { readFileSync, writeFileSync } from 'node:fs';
import { MANUAL, SIZE_TABLE, sizeTable } from './measure.js';

const table = await sizeTable();
writeFileSync(MANUAL, readFileSync(MANUAL, 'utf8').replace(SIZE_TABLE, table));
console.log(table);
