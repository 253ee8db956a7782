// The selector engine.

export { styleOf } from './compile.ts';
export { OPERATORS, PSEUDOS } from './dialect.ts';
export { createEngine, engine, selectAll, selectByChains } from './query.ts';
export { BEYOND_CSS } from './syntax.ts';
