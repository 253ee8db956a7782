// Measures the bundles, and writes the figures into the manual, where a test checks them.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { solid } from '../bench/plugins.js';
import { bundle } from '../support/bundle.js';
import { bundles, MANUAL, PEER, SIZE_TABLE, sizeTable } from './measure.js';

const peerFile = fileURLToPath(new URL('../bench/live/solid.jsx', import.meta.url));
const peer = await bundle(peerFile, { minify: true, plugins: [solid()] });

const rows = Object.entries(await bundles());
const afterApps = rows.findIndex(([, codes]) => codes.length === 1);
const table = sizeTable(Object.fromEntries(rows.toSpliced(afterApps, 0, [PEER, [undefined, peer]])));
writeFileSync(MANUAL, readFileSync(MANUAL, 'utf8').replace(SIZE_TABLE, table));
console.log(table);
