/** Choices that follow from a seed alone, in any engine. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  function fraction() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  }
  const below = (count) => Math.floor(fraction() * count);
  const pick = (choices) => choices[below(choices.length)];
  return {
    below,
    pick,
    chance: (share) => fraction() < share,
    times: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
    /** Calls one of the makers in `[weight, make]` pairs. A weight of 0 or `false` rules one out. */
    oneOf: (...choices) => pick(choices.flatMap(([weight, make]) => Array(weight || 0).fill(make)))(),
    shuffled: (items) =>
      items
        .map((item) => [fraction(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
