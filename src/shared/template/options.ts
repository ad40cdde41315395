import type { InputError } from '../base/errors'
import { oneOf } from '../base/phrases'
import { isLocale } from '../rule-parts/fields'
import { type Call, templateError } from './parse'

/** Reads the options of a token or filter, and remembers which were asked for, so that the rest can be refused. */
export class Options {
  private readonly known: string[] = []
  private takesValues = false

  constructor(private readonly call: Call) {}

  /** Where the token or filter starts in its template. */
  get position(): number {
    return this.call.position
  }

  text(option: string): string | undefined {
    this.known.push(option)
    return this.call.options.get(option)
  }

  wholeNumber(option: string, fallback: number, bounds?: readonly [number, number]): number {
    const text = this.text(option)
    if (text === undefined) return fallback
    const value = /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN
    if (Number.isSafeInteger(value) && (!bounds || (value >= bounds[0] && value <= bounds[1]))) return value
    throw this.wrong(option, `a whole number${bounds ? ` from ${bounds[0]} to ${bounds[1]}` : ''}`)
  }

  choice<Value extends string>(option: string, values: readonly Value[], fallback: Value): Value {
    const text = this.text(option) ?? fallback
    const value = values.find((known) => known === text)
    if (!value) throw this.wrong(option, oneOf(values))
    return value
  }

  locale(): string | undefined {
    const tag = this.text('locale')
    if (tag !== undefined && !isLocale(tag)) throw this.wrong('locale', 'a language tag such as de or en-US')
    return tag
  }

  /** The values that have no `option=` in front. */
  values(): string[] {
    this.takesValues = true
    return this.call.values
  }

  wrong(option: string, expected: string): InputError {
    return templateError(
      `Wrong value "${this.call.options.get(option)}" for ${option}`,
      this.call.position,
      `use ${expected}`,
    )
  }

  fault(fault: string, advice: string): InputError {
    return templateError(fault, this.call.position, advice)
  }

  refuseTheRest(): void {
    const { name, position, values, options } = this.call
    const stray =
      [...options.keys()].find((option) => !this.known.includes(option)) ?? (this.takesValues ? undefined : values[0])
    if (stray === undefined) return
    const known = [...new Set(this.known)].map((option) => `${option}=`)
    const advice = known.length > 0 ? `it takes ${oneOf(known)}, and a value with spaces needs quotes` : 'it takes none'
    throw templateError(`Unknown option "${stray}" for ${name}`, position, advice)
  }
}
