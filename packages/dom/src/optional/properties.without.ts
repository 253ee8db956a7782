import { leftOut } from '../support/left-out.ts';
import type { Properties } from './properties.ts';

export const properties: Properties = { describe: leftOut('properties', 'props') };
