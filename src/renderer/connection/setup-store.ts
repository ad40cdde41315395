import { create } from 'zustand'
import type { Argument, Setup } from '../../shared/api/calls'
import { DEFAULT_SETUP } from '../../shared/base/settings'
import { dismissNotice, showError } from '../notices/notice-store'
import { call, edit, useConnection } from './workspace'

/** What the user has set. The window owns it, so that typing never waits for an answer. */
export const useSetup = create<Setup>(() => DEFAULT_SETUP)

useConnection.subscribe(
  ({ launched }, earlier) => launched && launched !== earlier.launched && useSetup.setState(launched),
)

let unsent: Partial<Setup> | undefined
let sending: Promise<void> | undefined

// One message at a time: keys typed while the workspace is busy arrive there as one edit.
async function send(): Promise<void> {
  while (unsent) {
    const changes = unsent
    unsent = undefined
    await edit('change', changes)
  }
  sending = undefined
}

export function changeSetup(changes: Partial<Setup>): void {
  useSetup.setState(changes)
  if (!changes.view && !changes.layout) dismissNotice()
  unsent = { ...unsent, ...changes }
  sending ??= send()
}

/** Changes some fields of one part of the setup. */
export function adjust<Part extends Exclude<keyof Setup, 'cards' | 'convention'>>(
  part: Part,
  fields: Partial<Setup[Part]>,
): void {
  changeSetup({ [part]: { ...useSetup.getState()[part], ...fields } })
}

export async function start(): Promise<void> {
  const { setup, snapshot, error } = await call('start', {})
  useSetup.setState(setup)
  useConnection.setState({ snapshot })
  if (error) showError(error)
}

/** Takes over a setup that the workspace has changed. What the user has changed meanwhile is on its way there, and stays. */
async function follow(answer: Promise<Setup | undefined>): Promise<void> {
  const before = useSetup.getState()
  const setup = await answer
  const since = Object.entries(useSetup.getState()).filter(([part, value]) => value !== before[part as keyof Setup])
  if (setup) useSetup.setState({ ...setup, ...Object.fromEntries(since) })
}

export function trySample(): Promise<void> {
  return follow(edit('trySample', {}))
}

export function answerOffer(isAccepted: boolean): Promise<void> {
  return follow(edit('answerOffer', { isAccepted }))
}

export function sortOnce(how: Argument<'sortOnce'>): Promise<void> {
  return follow(edit('sortOnce', how))
}

export function addPaths(paths: string[]): void {
  if (paths.length === 0) return
  dismissNotice()
  follow(edit('addPaths', { paths }))
}

let reversing: Promise<unknown> = Promise.resolve()

/** In turn, and after any typing has arrived, since each starts from what the last has left. */
export function reverseEdit(direction: 'undo' | 'redo'): void {
  reversing = reversing.then(() => sending).then(() => follow(edit('reverseEdit', { direction })))
}
