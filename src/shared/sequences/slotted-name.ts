import { InputError } from '../base/errors'
import { toNfc } from '../names/characters'
import { padWhole } from './padding'

const SLOT = /\{(?::0?(\d{1,3})d?)?\}/

/** A name with one place for a number: `run_{}.log`, or `run_{:03}.log` for three digits. */
export class SlottedName {
  private readonly head: string
  private readonly tail: string
  private readonly width: number

  constructor(template: string) {
    const [head = '', width, tail, ...others] = toNfc(template).split(SLOT)
    if (tail === undefined || others.length > 0)
      throw new InputError(`"${template}" needs exactly one {} for the number`)
    if (template.includes('/')) throw new InputError(`"${template}" must be a name, without a folder`)
    this.head = head
    this.tail = tail
    this.width = Number(width ?? 1)
  }

  with(number: bigint): string {
    return this.head + padWhole(number, this.width) + this.tail
  }

  /** The number in a name of this kind, however it is padded. */
  numberIn(given: string): bigint | undefined {
    const name = toNfc(given)
    const digits = name.slice(this.head.length, name.length - this.tail.length)
    return /^\d+$/.test(digits) && name === this.head + digits + this.tail ? BigInt(digits) : undefined
  }
}
