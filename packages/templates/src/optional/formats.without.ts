import { addBuiltIns, type Formats } from '../formats/registry.ts';

/** The build adds each format that the app names. */
export const formats: Formats = addBuiltIns({});
