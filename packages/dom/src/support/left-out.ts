/** Stands in for a function of an optional part that the build plug-in saw no use for. */
export function leftOut(part: string, use = 'This'): () => never {
  return () => {
    throw new Error(`${use} needs a part of Quoin that the build left out. Use quoin({ include: ['${part}'] })`);
  };
}
