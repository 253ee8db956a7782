import * as builtIn from '../formats/built-in.ts';
import { addBuiltIns, type Formats } from '../formats/registry.ts';

export const formats: Formats = addBuiltIns(builtIn);
