import { create } from 'zustand'
import { type Edit, isOfView, isSetupEdit, type LineRef } from '../../shared/api/edits'
import { DEFAULT_SETUP, type Setup } from '../../shared/api/setup'
import { editSetup, settingOptions, sharing } from '../../shared/api/setup-edits'
import { messageOf } from '../../shared/base/errors'
import type { Options } from '../../shared/base/options'
import { dismissNotice, showError, showRemark } from '../notices/notice-store'
import { call, useConnection } from './workspace'

/** The workspace's setup with the edits that it has not confirmed yet, so that typing never waits. Only `edit` changes it. */
export const useSetup = create<Setup>(() => DEFAULT_SETUP)

let edits = 0
let sent = 0
let isSending = false
let lastChange: Edit | undefined

useConnection.subscribe(({ setup, pending }, earlier) => {
  if (!setup || (setup === earlier.setup && pending === earlier.pending)) return
  const shown = pending.reduce((before, { edit }) => (isSetupEdit(edit) ? editSetup(before, edit) : before), setup)
  useSetup.setState(sharing(useSetup.getState(), shown), true)
})

// One message at a time: keys typed while the workspace is busy arrive there together.
async function send(): Promise<void> {
  isSending = true
  while (sent < edits) {
    const unsent = useConnection.getState().pending.filter(({ number }) => number > sent)
    sent = edits
    try {
      for (const remark of await call('edit', { edits: unsent.map(({ edit }) => edit), number: sent }))
        showRemark(remark)
    } catch (error) {
      useConnection.setState(({ pending }) => ({ pending: pending.filter((own) => !unsent.includes(own)) }))
      showError(messageOf(error))
    }
  }
  isSending = false
}

/** The one way in which the window changes anything. Gives the edit's number, which the workspace confirms. */
export function edit(change: Edit): number {
  const number = ++edits
  if (!isOfView(change)) lastChange = change
  if (!isOfView(change) && change.type !== 'namePreset') dismissNotice()
  useConnection.setState(({ pending }) => ({ pending: [...pending, { number, edit: change }] }))
  if (!isSending) send()
  return number
}

/** The line that the last edit typed a name for, if that is what it did. */
export function lineJustNamed(): LineRef | undefined {
  return lastChange?.type === 'typeName' ? lastChange.line : undefined
}

export function setOptions(options: Options): void {
  edit(settingOptions(options))
}

export function setView(view: Partial<Setup['view']>): void {
  edit({ type: 'setView', view })
}

export function setLayout(layout: Partial<Setup['layout']>): void {
  edit({ type: 'setLayout', layout })
}

export function addPaths(paths: string[]): void {
  if (paths.length > 0) edit({ type: 'addPaths', paths })
}

export async function start(): Promise<void> {
  const { setup, snapshot, error } = await call('start', {})
  useConnection.setState({ snapshot, setup })
  if (error) showError(error)
}

/** Whether the files keep their names, because copies or links get the new ones. */
export function useKeepsOriginals(): boolean {
  return useSetup(({ doing }) => doing.mode !== 'rename')
}
