import { yass } from './index.ts';

Object.assign(globalThis, { yass }, '_' in globalThis ? {} : { _: yass });
// Loaded late, it still leaves the page a turn in which to set `base` or a permission.
if (document.readyState === 'loading') yass.ready();
else setTimeout(yass.ready);
