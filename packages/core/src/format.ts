import { Format as TemplatesFormat } from '@quoin/templates';
import { trackFormat } from './render/format-tracker.ts';

/** `mount` does this too, but an app may have only effects. */
function tracked(): typeof TemplatesFormat {
  trackFormat();
  return TemplatesFormat;
}

/**
 * The formats that templates call by name, and their settings. Add your own to it. A change of a setting updates the page.
 * @example Format.locale = 'de';
 */
export const Format: typeof TemplatesFormat = /* @__PURE__ */ tracked();
