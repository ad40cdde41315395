import fc from 'fast-check'

/** Text made of a syntax's own pieces, now and then with a strange character or with one piece repeated very often. */
export function textOf(pieces: readonly string[]) {
  const own = fc.constantFrom(...pieces)
  const piece = fc.oneof(
    { weight: 30, arbitrary: own },
    {
      weight: 1,
      arbitrary: fc.oneof(fc.string({ unit: 'binary', maxLength: 2 }), fc.constantFrom('\0', '\udc80', '\uffff')),
    },
    { weight: 1, arbitrary: fc.tuple(own, fc.constantFrom(40, 300, 2000)).map(([text, times]) => text.repeat(times)) },
  )
  return fc.array(piece, { maxLength: 9 }).map((parts) => parts.join(''))
}
