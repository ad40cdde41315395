import { randomUUID } from 'node:crypto'
import { type Edit, isSetupEdit } from '../../shared/api/edits'
import type { Card } from '../../shared/api/setup'
import { at } from '../../shared/base/collections'
import { InputError } from '../../shared/base/errors'
import { quoted } from '../../shared/base/phrases'
import type { Source } from '../disk/sources'
import { findSources } from '../pipeline/choosing'
import { readNamedPreset } from '../store/presets'
import { findLine, foldAt, keyAt } from './arrangement'
import { indexIn } from './file-list'
import type { Display } from './lines'
import type { LivePreview } from './live-preview'
import { pasting } from './paste'
import { entriesOfRows, lineBeside, mainsAsShown, moving, removing, ticking } from './row-changes'
import { makeSample, SAMPLE_RULES } from './sample'
import type { Selection } from './selection'
import { orderInPreview } from './shown-order'
import { placeOf } from './state/file-map'
import type { Change } from './state/reducer'
import type { State } from './state/state'
import { wholeName } from './typed-name'

export const INCOMPLETE = 'The preview is not complete yet. Try again in a moment.'

/** What an edit's lines are looked up in. */
export interface Scene {
  state: State
  live: LivePreview
  selection: Selection
  /** Tells the user of something that went through, but should be checked. */
  warn(message: string): void
}

type StateEdit = Exclude<Edit, { type: 'undo' | 'redo' | 'select' | 'selectAll' }>

export function cardsOf(rules: readonly unknown[], isSample?: true): Card[] {
  return rules.map((rule) => ({ id: randomUUID(), rule, isSample }))
}

function sourcesOf(paths: readonly string[]): Source[] {
  return findSources(paths, { self: false, hidden: false })
}

/** Its rules take the place of the typed names that they were learned from. */
function accepting({ state, live }: Scene): Change {
  const { offered, display } = live
  if (!offered?.summary || !display)
    throw new InputError('No rules fit all the names that you typed. They stay as typed.')
  const { listing } = display.ticked
  const taught = state.list.examples.filter(({ file, index }) =>
    offered.isExample(display.ticked.rows[indexIn(listing, file, index)]),
  )
  return { type: 'acceptOffer', cards: cardsOf(offered.summary.rules), files: taught.map(({ file }) => file) }
}

function ofRows(edit: StateEdit, { state, live, selection, warn }: Scene, display: Display): Change | undefined {
  const { arrangement } = display
  const { listing } = arrangement
  switch (edit.type) {
    case 'open': {
      const fold = foldAt(arrangement, findLine(arrangement, edit.line) ?? -1)
      return fold && { type: 'open', key: fold.key, isToggled: edit.isOpen === (fold.sequence !== undefined) }
    }
    case 'tick':
      return ticking(state, arrangement, entriesOfRows(display, selection, edit.rows), edit.isTicked)
    case 'remove':
      return removing(arrangement, entriesOfRows(display, selection, edit.rows))
    case 'moveSelected':
    case 'nudgeSelected': {
      const selected = selection.shownIn(arrangement)
      const line = edit.type === 'moveSelected' ? edit.line : lineBeside(arrangement, selected, edit.side)
      return line && moving(state, arrangement, selected, line, edit.side)
    }
    case 'showSorted':
      if (!live.settled) throw new InputError(INCOMPLETE)
      return {
        type: 'showSorted',
        files: orderInPreview(live.settled, edit),
        order: { by: edit.by, isReversed: edit.isReversed },
      }
    case 'keepShownOrder':
      return { type: 'putInOrder', files: mainsAsShown(state, arrangement) }
    case 'typeName': {
      const file = placeOf(edit.line.key ?? keyAt(arrangement, edit.line.index) ?? '')
      const index = indexIn(listing, file, arrangement.lines[edit.line.index])
      if (index < 0)
        throw new InputError(`${file.name} is no longer in the list, so it cannot be named ${quoted(edit.name ?? '')}.`)
      return {
        type: 'typeName',
        example: { file, index },
        name: edit.name ? wholeName(at(listing.entries, index), edit.name) : undefined,
      }
    }
    case 'paste': {
      const { change, warning } = pasting(edit.text, display, selection)
      if (warning) warn(warning)
      return change
    }
    default:
      return undefined
  }
}

/** What an edit does to the state, with its lines and paths looked up. Undefined if its rows are gone. */
export function resolveEdit(edit: StateEdit, scene: Scene): Change | undefined {
  if (isSetupEdit(edit)) return edit
  switch (edit.type) {
    case 'addPaths':
      return { type: 'addPaths', sources: sourcesOf(edit.paths) }
    case 'trySample':
      return { type: 'trySample', sources: sourcesOf([makeSample()]), cards: cardsOf(SAMPLE_RULES, true) }
    case 'loadPreset': {
      const { rules, options } = readNamedPreset(edit.name)
      return { type: 'replaceCards', cards: cardsOf(rules), options, preset: edit.name }
    }
    case 'answerOffer':
      return edit.isAccepted ? accepting(scene) : { type: 'declineOffer' }
    case 'removePaths':
    case 'refresh':
    case 'runCommands':
    case 'restoreRemoved':
    case 'clearTyped':
      return edit
    default:
      return scene.live.display && ofRows(edit, scene, scene.live.display)
  }
}
