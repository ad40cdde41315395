import * as z from 'zod/mini'
import { LIMITS } from '../base/limits'
import { OPTION_NAMES } from '../base/options'
import { optionsSchema } from '../presets/options-schema'
import { cardsSchema, conventionSchema, layoutSchema, pathSchema, viewSchema } from './setup'

// Everything that the user can change in a window is one of these edits.

const whole = z.int().check(z.gte(0))
const id = z.string()
export const typedNameSchema = z.string().check(z.maxLength(LIMITS.textLength))

/** A line by its key, which stays with its file. The number only says where to look first, unless there is no key. */
export const lineSchema = z.strictObject({ key: z.optional(z.string()), index: whole })
/** Which rows an edit is for. `hidden` are the ticked ones that the search or the filter hides. */
export const rowsSchema = z.union([lineSchema, z.enum(['selected', 'shown', 'hidden'])])

function edit<Type extends string, Shape extends z.core.$ZodShape>(
  type: Type,
  shape: Shape,
): z.ZodMiniObject<{ type: z.ZodMiniLiteral<Type> } & Shape, z.core.$strict> {
  return z.strictObject({ type: z.literal(type), ...shape })
}

/** The window works these out too, so that typing never waits for an answer. */
const SETUP_EDITS = [
  edit('addCards', { cards: cardsSchema, place: z.optional(whole), options: z.optional(optionsSchema) }),
  edit('setRule', { id, rule: z.unknown() }),
  edit('moveCard', { id, place: whole }),
  edit('deleteCard', { id }),
  edit('replaceCards', { cards: cardsSchema, options: z.optional(optionsSchema), preset: z.optional(z.string()) }),
  /** The rules and options are now those of this preset, or of none. */
  edit('namePreset', { preset: z.optional(z.string()) }),
  edit('setOptions', { options: optionsSchema, unset: z.optional(z.array(z.enum(OPTION_NAMES))) }),
  edit('setConvention', { convention: conventionSchema }),
  edit('setView', { view: z.partial(viewSchema) }),
  edit('setLayout', { layout: z.partial(layoutSchema) }),
] as const

/** These need the list or the disk. */
const LIST_EDITS = [
  edit('addPaths', { paths: z.array(pathSchema) }),
  /** Without a chip, all of them. */
  edit('removePaths', { chip: z.optional(z.string()) }),
  edit('trySample', {}),
  edit('loadPreset', { name: z.string().check(z.maxLength(32_768)) }),
  edit('refresh', {}),
  edit('runCommands', {}),
  /**
   * `cursor` moves only the cursor, within the selection, and `none` selects nothing. With a `distance` the line is that
   * far from the cursor, and `line` is only what the window takes it to be.
   */
  edit('select', {
    line: lineSchema,
    how: z.enum(['only', 'extend', 'toggle', 'cursor', 'none']),
    distance: z.optional(z.int()),
  }),
  edit('selectAll', {}),
  edit('open', { line: lineSchema, isOpen: z.boolean() }),
  /** Without `isTicked`, the opposite of what they all are. */
  edit('tick', { rows: rowsSchema, isTicked: z.optional(z.boolean()) }),
  edit('remove', { rows: rowsSchema }),
  edit('restoreRemoved', {}),
  edit('moveSelected', { line: lineSchema, side: z.enum(['above', 'below']) }),
  edit('nudgeSelected', { side: z.enum(['above', 'below']) }),
  /** Shows the rows in another order, and changes no name. */
  edit('showSorted', { by: z.enum(['newName', 'status']), isReversed: z.boolean() }),
  edit('keepShownOrder', {}),
  edit('typeName', { line: lineSchema, name: z.nullable(typedNameSchema) }),
  edit('paste', { text: z.string() }),
  edit('clearTyped', {}),
  edit('answerOffer', { isAccepted: z.boolean() }),
  edit('undo', {}),
  edit('redo', {}),
] as const

export const editSchema = z.discriminatedUnion('type', [...SETUP_EDITS, ...LIST_EDITS])

export type Edit = z.output<typeof editSchema>
export type EditOf<Type extends Edit['type']> = Extract<Edit, { type: Type }>
export type SetupEdit = z.output<(typeof SETUP_EDITS)[number]>
export type LineRef = z.output<typeof lineSchema>
export type Rows = z.output<typeof rowsSchema>

const SETUP_TYPES = new Set<string>(SETUP_EDITS.flatMap(({ shape }) => shape.type.def.values))
const VIEW_TYPES = new Set<Edit['type']>(['setView', 'setLayout', 'select', 'selectAll', 'open', 'showSorted'])

export function isSetupEdit(one: { type: string }): one is SetupEdit {
  return SETUP_TYPES.has(one.type)
}

/** Whether an edit changes only how things are shown, and so no result. */
export function isOfView({ type }: { type: string }): boolean {
  return VIEW_TYPES.has(type as Edit['type'])
}
