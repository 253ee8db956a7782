// The selector engine.

export { styleOf } from './compile.ts';
export { OPERATORS, PSEUDOS } from './dialect.ts';
export { createEngine, engine, selectByChains } from './query.ts';
