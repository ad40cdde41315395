/** Mixes the bits of a number. These constants are those of the lowbias32 integer hash. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x7feb352d)
  const second = Math.imul(first ^ (first >>> 15), 0x846ca68b)
  return (second ^ (second >>> 16)) >>> 0
}

/** Numbers of 32 bits that look random, and are the same for the same text. Math.random takes no seed. Not for secrets. */
export function randomNumbers(seed: string): () => number {
  let [a, b, c, d] = [1, 2, 3, 4]
  function mix(input: number): number {
    // Four words of state, so that two texts do not meet by chance.
    ;[a, b, c, d] = [b, c, d, (a ^ scramble(d + input) ^ scramble(b + 0x9e3779b9)) >>> 0]
    return d
  }
  for (let index = 0; index < seed.length + 8; index++) mix(seed.charCodeAt(index) || 0)
  return () => mix(1)
}
