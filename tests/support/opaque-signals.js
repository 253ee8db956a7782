// signals-core as it would be if nothing could be found out about the inside of a computed.
import { computed as openComputed } from 'signals-core-source';

export * from 'signals-core-source';

export const computed = (...values) => new Proxy(openComputed(...values), { ownKeys: () => [] });
