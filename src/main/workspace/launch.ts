import { InputError } from '../../shared/base/errors'
import { attempt } from '../disk/errors'
import { findSources } from '../pipeline/choosing'
import { loadPreset } from '../store/presets'
import { cardsOf } from './resolve-edit'
import type { Change } from './state/reducer'
import type { Workspace } from './workspace'

/** What the app or `serve` was started with. */
export interface Launch {
  paths: string[]
  preset?: string
  /** Only the desktop app may run the programs that templates name. */
  mayRunCommands?: boolean
  /** How many times in a row the workspace has just died. */
  crashes?: number
  /** Why it died and what to do about it, if that is known. */
  crashAdvice?: string
}

const RESTARTED = 'Namesake stopped unexpectedly, and has started again. No file is lost.'

/** Takes in what can be used of a launch, and gives the complaints about the rest. */
export function open(workspace: Workspace, { paths, preset }: Launch): string | undefined {
  const complaints: string[] = []
  function unlessWrong<Value>(find: () => Value[]): Value[] {
    try {
      return find()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      complaints.push(error.message)
      return []
    }
  }
  const sources = paths.flatMap((path) => unlessWrong(() => findSources([path], { self: false, hidden: false })))
  const presets = unlessWrong(() => (preset === undefined ? [] : [loadPreset(preset)]))
  workspace.change(
    sources.length > 0 ? { type: 'addPaths', sources } : undefined,
    ...presets.map(({ rules, options }): Change => ({ type: 'replaceCards', cards: cardsOf(rules), options })),
  )
  attempt(() => workspace.readHistory())
  return complaints.join('. ') || undefined
}

/** Starts with the rules and the layout of the last time. */
export function restore(workspace: Workspace, launch: Launch): string | undefined {
  const { rules, options, layout } = workspace.settings.state
  const { crashes = 0 } = launch
  // A rule or a folder may be what stopped it, so they are switched off and left out in turn.
  const cards = cardsOf(crashes > 0 ? rules.map((rule) => ({ ...rule, enabled: false })) : rules)
  workspace.change(
    { type: 'setLayout', layout },
    { type: 'replaceCards', cards, options: cards.length > 0 ? options : undefined },
  )
  const complaint = open(workspace, crashes > 1 ? { paths: [] } : launch)
  workspace.owner.history.forget()
  if (crashes === 0) return complaint
  const aboutRules = rules.length > 0 && 'The rules are switched off, in case one of them was the cause.'
  return [RESTARTED, launch.crashAdvice, aboutRules].filter(Boolean).join(' ')
}
