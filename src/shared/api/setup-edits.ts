import { LIMITS } from '../base/limits'
import { type OptionName, type Options, optionsOf, withOptions } from '../base/options'
import { DEFAULT_DOING } from '../base/settings'
import type { SetupEdit } from './edits'
import { type Card, DEFAULT_SETUP, type Setup } from './setup'

const SAMPLE_OPTIONS: Options = { recursive: true }

function without(options: Options, names: readonly string[]): Options {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)))
}

/** The new value, with every part that has not changed kept as the object that it was. */
export function sharing<Value>(old: Value, fresh: Value): Value {
  if (old === fresh || typeof old !== 'object' || typeof fresh !== 'object' || !old || !fresh) return fresh
  const earlier = new Map(Object.entries(old).filter(([, value]) => value !== undefined))
  const parts = Object.entries(fresh)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, sharing(earlier.get(key), value)] as const)
  const isList = Array.isArray(fresh)
  const isSame = parts.length === earlier.size && parts.every(([key, value]) => earlier.get(key) === value)
  if (isSame && isList === Array.isArray(old)) return old
  return (isList ? parts.map(([, value]) => value) : Object.fromEntries(parts)) as Value
}

/** Drops the options whose cards are gone, and works out what the others come to. */
export function withSettings(setup: Setup): Setup {
  const ids = new Set(setup.cards.map(({ id }) => id))
  const broughtOptions = setup.broughtOptions.filter(({ cards }) => cards.some((id) => ids.has(id)))
  const layers = [
    setup.isSample ? SAMPLE_OPTIONS : {},
    setup.ownOptions,
    ...broughtOptions.map(({ options }) => options),
  ]
  const { choosing, ordering, doing } = withOptions(DEFAULT_SETUP, Object.assign({}, ...layers))
  return {
    ...setup,
    broughtOptions,
    preset: setup.cards.length > 0 ? setup.preset : undefined,
    choosing: sharing(setup.choosing, choosing),
    ordering: sharing(setup.ordering, ordering),
    doing: sharing(setup.doing, doing),
  }
}

function bringing(setup: Setup, cards: readonly Card[], options: Options | undefined): Setup {
  if (!options) return setup
  // With no rule to go with, they are the user's own.
  if (cards.length === 0) return { ...setup, ownOptions: { ...setup.ownOptions, ...options } }
  return { ...setup, broughtOptions: [...setup.broughtOptions, { cards: cards.map(({ id }) => id), options }] }
}

function withOwnOptions(setup: Setup, options: Options, unset: readonly OptionName[]): Setup {
  const names = [...Object.keys(options), ...unset]
  return {
    ...setup,
    ownOptions: { ...without(setup.ownOptions, unset), ...options },
    broughtOptions: setup.broughtOptions.map((own) => ({ ...own, options: without(own.options, names) })),
  }
}

/** A destination or a way with conflicts that was set by hand is for one job. So are the search and the filter. */
export function afterJob(setup: Setup): Setup {
  const ownOptions = without(setup.ownOptions, [...Object.keys(DEFAULT_DOING), 'into', 'onInvalid'])
  const cards = setup.isSample ? setup.cards.filter(({ isSample }) => !isSample) : setup.cards
  return withSettings({
    ...setup,
    cards,
    ownOptions,
    isSample: false,
    view: { ...setup.view, filter: 'all', search: '' },
  })
}

function inserted(cards: readonly Card[], fresh: readonly Card[], place = cards.length): Card[] {
  return [...cards.slice(0, place), ...fresh, ...cards.slice(place)].slice(0, LIMITS.rules)
}

/** The window's one way to change its setup. It never changes what it is given. */
export function editSetup(setup: Setup, edit: SetupEdit): Setup {
  const { cards } = setup
  switch (edit.type) {
    case 'addCards':
      return withSettings(
        bringing({ ...setup, cards: inserted(cards, edit.cards, edit.place) }, edit.cards, edit.options),
      )
    case 'setRule': {
      const edited = (card: Card): Card => ({ id: card.id, suggestion: card.suggestion, rule: edit.rule })
      return { ...setup, cards: cards.map((card) => (card.id === edit.id ? edited(card) : card)) }
    }
    case 'moveCard': {
      const moved = cards.filter(({ id }) => id === edit.id)
      const others = cards.filter(({ id }) => id !== edit.id)
      return { ...setup, cards: inserted(others, moved, edit.place) }
    }
    case 'deleteCard':
      return withSettings({ ...setup, cards: cards.filter(({ id }) => id !== edit.id) })
    case 'replaceCards':
      return withSettings(bringing({ ...setup, cards: edit.cards, preset: edit.preset }, edit.cards, edit.options))
    case 'namePreset': {
      if (edit.preset === undefined) return { ...setup, preset: undefined }
      const bare = { ...setup, ownOptions: {}, broughtOptions: [], preset: edit.preset }
      return withSettings(bringing(bare, cards, optionsOf(setup)))
    }
    case 'setOptions':
      return withSettings(withOwnOptions(setup, edit.options, edit.unset ?? []))
    case 'setConvention':
      return { ...setup, convention: edit.convention }
    case 'setView':
      return { ...setup, view: { ...setup.view, ...edit.view } }
    case 'setLayout':
      return { ...setup, layout: { ...setup.layout, ...edit.layout } }
  }
}

/** The edit that sets some options, and unsets those that are named as undefined, which JSON would drop. */
export function settingOptions(changes: Options): SetupEdit {
  const unset = (Object.keys(changes) as OptionName[]).filter((name) => changes[name] === undefined)
  return { type: 'setOptions', options: without(changes, unset), unset }
}
