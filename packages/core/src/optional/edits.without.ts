import type { Edits } from './edits.ts';

/** A template that has a `$bind` always brings this part, so nothing can ask for it in vain. */
export const edits = {} as Edits;
