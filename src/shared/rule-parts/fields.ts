import * as z from 'zod/mini'
import { LIMITS } from '../base/limits'
import { formatCount, oneOf } from '../base/phrases'
import { toNfc } from '../names/characters'
import { FILE_KINDS } from '../names/file-types'

// Each message completes a sentence that starts with the field's name.

export const TARGETS = ['stem', 'extension', 'name', 'path'] as const
export type Target = (typeof TARGETS)[number]

export const text = z
  .string('must be text')
  .check(
    z.maxLength(LIMITS.textLength, `must be at most ${formatCount(LIMITS.textLength)} characters long`),
    z.overwrite(toNfc),
  )

export const flag = z.boolean('must be true or false')

export const wholeNumber = z.int('must be a whole number')

const POSITION = 'must be a position: 1 is the first character, -1 the last'
export const position = z.int(POSITION).check(z.refine((value) => value !== 0, POSITION))

const WIDTH = `must be a whole number from 0 to ${LIMITS.padding}`
export const width = z.int(WIDTH).check(z.gte(0, WIDTH), z.lte(LIMITS.padding, WIDTH))

export function choice<const Values extends readonly string[]>(
  values: Values,
): z.ZodMiniEnum<z.core.util.ToEnum<Values[number]>> {
  return z.enum(values, `must be ${oneOf(values)}`)
}

export const padding = z.union([width, z.literal('auto')], `must be auto or a whole number from 0 to ${LIMITS.padding}`)

export function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1
  } catch {
    return false
  }
}

export const locale = text.check(z.refine(isLocale, 'must be a language tag such as de or tr'))

/** The fields that every rule has. */
export const commonFields = {
  enabled: z._default(flag, true),
  when: z.optional(text),
  unless: z.optional(text),
  only: z.optional(z.array(choice(FILE_KINDS), `must be a list of ${oneOf(FILE_KINDS)}`)),
  target: z._default(choice(TARGETS), 'stem'),
}
