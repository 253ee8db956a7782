// signals-core as it would be if nothing could be found out about the inside of a computed.
import { computed as openComputed } from '../../node_modules/@preact/signals-core/dist/signals-core.mjs';

export * from '../../node_modules/@preact/signals-core/dist/signals-core.mjs';

export const computed = (...values) => new Proxy(openComputed(...values), { ownKeys: () => [] });
