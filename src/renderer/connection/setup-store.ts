import { create } from 'zustand'
import type { Setup } from '../../shared/api/calls'
import { DEFAULT_SETUP } from '../../shared/base/settings'
import { dismissNotice, showError } from '../notices/notice-store'
import { call, edit, useConnection } from './workspace'

/** What the user has set. The window owns it, so that typing never waits for an answer. */
export const useSetup = create<Setup>(() => DEFAULT_SETUP)

useConnection.subscribe(
  ({ launched }, earlier) => launched && launched !== earlier.launched && useSetup.setState(launched),
)

let unsent: Partial<Setup> | undefined
let isSending = false

// One message at a time: keys typed while the workspace is busy arrive there as one edit.
async function send(): Promise<void> {
  isSending = true
  while (unsent) {
    const changes = unsent
    unsent = undefined
    await edit('change', changes)
  }
  isSending = false
}

export function changeSetup(changes: Partial<Setup>): void {
  useSetup.setState(changes)
  if (!changes.view && !changes.layout) dismissNotice()
  unsent = { ...unsent, ...changes }
  if (!isSending) send()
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

export async function trySample(): Promise<void> {
  const setup = await edit('trySample', {})
  if (setup) useSetup.setState(setup)
}
