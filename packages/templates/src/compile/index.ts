// A tree to calls of the runtime's helpers.

export type { Builder, Segment, WalkStep } from './builder.ts';
export { nodeBackEnd, stringBackEnd } from './compile.ts';
export { callsRenderer } from './proofs.ts';
