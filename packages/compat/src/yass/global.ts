import { yass } from './index.ts';

Object.assign(globalThis, { yass }, '_' in globalThis ? {} : { _: yass });
// Even if this script is loaded late, the page gets a turn in which to set `base` or a permission.
if (document.readyState === 'loading') yass.ready();
else setTimeout(yass.ready);
