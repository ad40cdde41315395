/** Which characters beside a cut are tidied: those at the end of what is before it, and at the start of what follows. */
export interface Separators {
  before: RegExp
  after: RegExp
}

export const DOTS: Separators = { before: /(?<![\s.])[\s.]*\.\s*$/, after: /^\s*\.[\s.]*/ }
export const ALL_SEPARATORS: Separators = { before: /(?<![\s,._–-])[\s,._–-]+$/, after: /^[\s,._–-]+/ }

function joinedAtCut(before: string, after: string, separators: Separators, ending: string): string {
  const left = separators.before.exec(before)?.[0] ?? ''
  const right = separators.after.exec(after)?.[0] ?? ''
  const [head, tail] = [before.slice(0, before.length - left.length), after.slice(right.length)]
  if (/(?:^|[/([])$/.test(head)) return before + (after.endsWith(ending) && tail === ending.slice(1) ? ending : tail)
  if (/^(?:$|[/)\]])/.test(tail)) return head + tail
  if (right.trim() === '') return before + after
  // One separator is enough. The later one wins, since it may be the dot of an extension.
  return left.trim() === '' && /^[–-]/.test(right) ? before + after : head + after
}

/**
 * Joins what is left of a name, with no separator doubled at a cut, or left at an end: `Film.` of `Film.[x]`. The
 * `ending` keeps its dot even if nothing else is left, or `mkv` would pass for a name.
 */
export function joinedAtCuts(pieces: readonly string[], separators: Separators, ending: string): string {
  return pieces.reduce((before, after) => joinedAtCut(before, after, separators, ending))
}
