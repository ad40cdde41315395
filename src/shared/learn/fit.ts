import { ensure } from '../base/collections'
import { editDistance, essenceOf, lostBy, tokenize } from './tokens'

/** A name of the list, and what some rules make of it. Undefined if they fail on it. */
export type Trial = readonly [before: string, after: string | undefined]

/** How many points of cost a perfect fit to the list outweighs. */
const WEIGHT = 16
/** The most that an odd shape costs if no letter or digit of an odd name is lost. */
const HARMLESS = 0.3
/** A name that is odder than this is of another shape than the examples. */
const OTHER_SHAPE = 0.3
// What one row costs, beside 1 for a new name of quite another shape.
const RIGHT_ALREADY = 0.25
const CONFLICT = 0.5
const LEFT_OUT = 0.6
const FAILED = 1.1

function caseOf(word: string): string {
  return word === word.toLowerCase() ? 'wa' : word.length > 1 && word === word.toUpperCase() ? 'wA' : 'wT'
}

function costOfChange(own: string, model: string): number {
  if (own.length < 2 || own.charAt(0) !== model.charAt(0)) return 1
  // A single digit says nothing of how long the other numbers are.
  return model === 'd1' ? 0.05 : 0.4
}

/** Tells how far the shape of a name is from those of some others, from 0 to 1. */
export function oddnessBeside(models: readonly string[]): (name: string) => number {
  const joiners = new Set([' ', ...models.flatMap((name) => name.match(/(?<=\p{L})[-_.](?=\p{L})/gu) ?? [])])
  // A run of words counts as one, since titles differ in length.
  function shapeOf(name: string): string[] {
    const shape: string[] = []
    for (const { kind, text } of tokenize(name)) {
      if (kind === 'word' && joiners.has(shape.at(-1) ?? '') && shape.at(-2)?.startsWith('w')) shape.pop()
      else shape.push(kind === 'word' ? caseOf(text) : kind === 'number' ? `d${text.length}` : text)
    }
    return shape
  }
  const shapes = models.map(shapeOf)
  const known = new Map<string, number>()
  return (name) =>
    ensure(known, name, () => {
      const own = shapeOf(name)
      const distanceTo = (shape: string[]): number =>
        editDistance(own, shape, costOfChange) / Math.max(3, Math.min(8, shape.length))
      return Math.min(1, ...shapes.map((shape) => 1.8 * distanceTo(shape)))
    })
}

/** Judges rules by the names that nobody gave an example for: they should come out shaped like the examples' new names. */
export class Fit {
  private readonly oddnessBefore: (name: string) => number
  private readonly oddnessAfter: (name: string) => number
  private readonly isAboutCase: boolean
  private readonly losesNothing: boolean
  private readonly onlyReorders: boolean
  /** The words that every example loses, such as `Copy of`, as one text. Any other name may lose them too. */
  private readonly mark: string
  private readonly essences = new Map<string, string>()

  constructor(oldNames: readonly string[], newNames: readonly string[]) {
    this.isAboutCase = oldNames.every((name, turn) => essenceOf(name) === essenceOf(newNames[turn] ?? ''))
    this.losesNothing = oldNames.every((name, turn) => essenceOf(newNames[turn] ?? '').includes(essenceOf(name)))
    const [lost = '', ...others] = oldNames.map((name, turn) => lostBy(name, newNames[turn] ?? '').join(''))
    this.mark = /\D{3}/.test(lost) && others.every((own) => own === lost) ? lost : ''
    this.onlyReorders = !this.losesNothing && [lost, ...others].every((own) => own === '')
    this.oddnessBefore = oddnessBeside(oldNames)
    this.oddnessAfter = oddnessBeside(newNames)
  }

  /** 0 if every name fits. Names that collide, fail or are left out cost. */
  costOf(trials: readonly Trial[], countsConflicts = true): number {
    const taken = new Set<string>()
    let sum = 0
    for (const [before, after] of trials) {
      if (!after) sum += FAILED
      else if (after === before) sum += this.oddnessAfter(after) === 0 ? RIGHT_ALREADY : LEFT_OUT
      else sum += Math.max(this.costOfChange(before, after), countsConflicts && taken.has(after) ? CONFLICT : 0)
      if (after) taken.add(after)
    }
    return (WEIGHT * sum) / Math.max(1, trials.length)
  }

  private costOfChange(before: string, after: string): number {
    const [oddBefore, oddAfter] = [this.oddnessBefore(before), this.oddnessAfter(after)]
    if (!this.isAboutCase && before.toLowerCase() === after.toLowerCase()) return LEFT_OUT + 0.1
    const [had, has] = [ensure(this.essences, before, essenceOf), ensure(this.essences, after, essenceOf)]
    // A name of another shape that gets only part of the change, and stays odd, is no better off than if left out.
    const isPartial = had === has ? !this.isAboutCase : !this.losesNothing && has.includes(had)
    if (isPartial && Math.min(oddBefore, oddAfter) > OTHER_SHAPE) return LEFT_OUT
    if (this.onlyReorders && has.length < had.length && lostBy(before, after).length > 0) return FAILED
    const kept = this.mark ? had.split(this.mark) : [had]
    if (kept.every((part) => has.includes(part))) return Math.min(oddBefore > 0 ? HARMLESS : 1, oddAfter)
    // An odd name may well stay odd, and if it gets no odder, that is better than leaving it out.
    const stillOdd = Math.min(oddAfter - 0.3 * oddBefore, oddAfter <= oddBefore ? LEFT_OUT - 0.02 : 1)
    // A rule that throws the name away gives the right shape to any file, which proves nothing.
    return Math.max(stillOdd, Math.min(LEFT_OUT - 0.05, oddBefore - 0.2))
  }
}
