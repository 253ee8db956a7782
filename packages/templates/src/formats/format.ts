import { formats } from '../optional/formats.ts';
import type { Formats } from './registry.ts';

/**
 * The formats that templates call by name, and their settings. Add your own to it.
 * @example Format.stars = (count: number) => '★'.repeat(count);
 */
export const Format: Formats = formats;
