import { settings } from '../formats/locale.ts';
import type { Formats } from '../formats/registry.ts';

/** The build adds each format that the app names. */
export const formats = settings as Formats;
