import { directiveSlots } from '../compile/directives.ts';

export interface Directives {
  slots: typeof directiveSlots;
}

export const directives: Directives = { slots: directiveSlots };
