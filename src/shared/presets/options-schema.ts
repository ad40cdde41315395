import * as z from 'zod/mini'
import { FieldError, InputError } from '../base/errors'
import { LIMITS } from '../base/limits'
import { OPTION_NAMES, type Options } from '../base/options'
import { oneOf } from '../base/phrases'
import {
  type Choosing,
  type Doing,
  INVALID_POLICIES,
  KINDS,
  LINK_CHOICES,
  MODES,
  type Ordering,
  POLICIES,
  SORTS,
} from '../base/settings'
import { choice, flag } from '../rule-parts/fields'

// The one schema of all that decides a result beside the rules. The window's setup has it in three parts, a preset in one.

type Shape<Part> = { [Name in keyof Part]-?: z.ZodMiniType<Part[Name]> }

const COUNT = 'must be a whole number, 0 or more'
const TEXTS = 'must be a list of texts, such as ["*.jpg"]'
const FOLDER = 'must be the path of a folder'
const count = z.int(COUNT).check(z.gte(0, COUNT))
const texts = z.array(z.string(TEXTS).check(z.maxLength(LIMITS.textLength, 'has a text that is too long')), TEXTS)

const choosing = {
  recursive: flag,
  minDepth: z.optional(count),
  maxDepth: z.optional(count),
  self: flag,
  kind: choice(KINDS),
  hidden: flag,
  system: z.optional(flag),
  links: choice(LINK_CHOICES),
  include: texts,
  exclude: texts,
  excludeFolders: texts,
  match: texts,
  matchPath: z.optional(texts),
  skipExtensions: texts,
  select: texts,
  companions: flag,
} satisfies Shape<Omit<Choosing, 'wholeFrames'>>

const ordering = {
  sort: choice(SORTS),
  reverse: flag,
  seed: z.optional(count),
  limit: z.optional(count),
} satisfies Shape<Ordering>

const doing = {
  mode: choice(MODES),
  into: z.optional(z.string(FOLDER).check(z.minLength(1, FOLDER), z.maxLength(32_768, FOLDER))),
  onConflict: choice(POLICIES),
  onInvalid: z.optional(choice(INVALID_POLICIES)),
  portable: flag,
} satisfies Shape<Doing>

export const settingsShape = {
  choosing: z.strictObject(choosing) as z.ZodMiniType<Choosing>,
  ordering: z.strictObject(ordering) as z.ZodMiniType<Ordering>,
  doing: z.strictObject(doing) as z.ZodMiniType<Doing>,
}

export const optionsSchema: z.ZodMiniType<Options> = z.partial(z.strictObject({ ...choosing, ...ordering, ...doing }))

export function parseOptions(written: unknown): Options {
  const result = optionsSchema.safeParse(written)
  if (result.success) return result.data
  const [issue] = result.error.issues
  if (issue?.code === 'unrecognized_keys')
    throw new InputError(`Unknown option "${issue.keys[0]}"; "options" may hold ${oneOf(OPTION_NAMES)}`)
  const [name] = issue?.path ?? []
  throw name === undefined
    ? new FieldError('options', 'must look like {"recursive":true}')
    : new FieldError(String(name), String(issue?.message))
}
