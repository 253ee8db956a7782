import * as builtIn from './built-in.ts';
import { builtInFormats, type Formats, formats } from './registry.ts';

function withBuiltIns(): Formats {
  for (const format of Object.values(builtIn)) builtInFormats.add(format);
  return Object.assign(formats, builtIn);
}

/**
 * The formats that templates call by name, and their settings. Add your own to it.
 * @example Format.stars = (count: number) => '★'.repeat(count);
 */
export const Format: Formats = /* @__PURE__ */ withBuiltIns();
