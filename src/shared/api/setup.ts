import * as z from 'zod/mini'
import { LIMITS } from '../base/limits'
import { DEFAULT_CHOOSING, DEFAULT_DOING, DEFAULT_ORDERING } from '../base/settings'
import { optionsSchema, settingsShape } from '../presets/options-schema'

export const pathSchema = z.string().check(z.minLength(1), z.maxLength(32_768))

export const viewSchema = z.strictObject({
  filter: z.enum(['all', 'changed', 'problems', 'unchanged']),
  search: z.string(),
  grouping: z.enum(['all', 'frames', 'none']),
})
export const conventionSchema = z.nullable(z.strictObject({ name: z.string(), file: z.optional(pathSchema) }))

const measure = z.number().check(z.gt(0))
/** Sizes of panes in pixels, and of columns as shares of the list's width. */
export const layoutSchema = z.strictObject({
  rulesWidth: measure,
  detailsWidth: measure,
  showsDetails: z.boolean(),
  showsSize: z.boolean(),
  showsDate: z.boolean(),
  showsPictures: z.optional(z.boolean()),
  columns: z.strictObject({ name: measure, newName: measure, status: measure }),
})

// A card's rule may be half typed. Its mistakes are reported on the card, not refused here.
export const cardsSchema = z
  .array(
    z.strictObject({
      id: z.string(),
      rule: z.unknown(),
      /** The title of the suggestion that it came from. */
      suggestion: z.optional(z.string()),
      /** It came with the sample files and has not been edited, so it goes with them. */
      isSample: z.optional(z.boolean()),
    }),
  )
  .check(z.maxLength(LIMITS.rules))

export const setupSchema = z.strictObject({
  cards: cardsSchema,
  /** The options that the user has set by hand. */
  ownOptions: optionsSchema,
  /** Those that came with a preset or a suggestion. They win, and last as long as any of their cards. */
  broughtOptions: z.array(z.strictObject({ cards: z.array(z.string()), options: optionsSchema })),
  /** What those two come to. */
  ...settingsShape,
  /** The preset that the rules came from, or were last saved as. */
  preset: z.optional(z.string()),
  isSample: z.boolean(),
  convention: conventionSchema,
  view: viewSchema,
  layout: layoutSchema,
})

/** All that the user has set in a window, apart from what concerns single files. */
export type Setup = z.output<typeof setupSchema>
export type Card = Setup['cards'][number]
export type View = Setup['view']

/** How a window starts. */
export const DEFAULT_SETUP: Setup = {
  cards: [],
  ownOptions: {},
  broughtOptions: [],
  choosing: DEFAULT_CHOOSING,
  ordering: DEFAULT_ORDERING,
  doing: DEFAULT_DOING,
  isSample: false,
  convention: null,
  view: { filter: 'all', search: '', grouping: 'frames' },
  layout: {
    rulesWidth: 350,
    detailsWidth: 280,
    showsDetails: false,
    showsSize: false,
    showsDate: false,
    columns: { name: 1.2, newName: 1.2, status: 0.7 },
  },
}
