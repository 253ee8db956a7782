import type { Directives } from './directives.ts';

/** A template that has a directive always brings this part, so nothing can ask for it in vain. */
export const directives = {} as Directives;
