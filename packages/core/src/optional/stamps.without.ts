import type { Stamps } from './stamps.ts';

/** A module that makes a template always brings this part, so nothing can ask for a piece in vain. */
export const stamps = { specimens: (): unknown[] => [] } as Stamps;
