import { create } from 'zustand'
import { bridge } from '../connection/transport'

export interface PickRequest {
  kind: 'folder' | 'files'
  /** Why the picker opened, when the user did not ask for it. */
  hint?: string
  answer(paths: string[]): void
}

export const usePicker = create<{ request?: PickRequest }>(() => ({}))

/** Asks for paths with the system's dialog or, since a browser gives no paths, with our own. */
export function pick(kind: PickRequest['kind'], hint?: string): Promise<string[]> {
  if (bridge) return bridge.pick(kind)
  return new Promise((resolve) => {
    function answer(paths: string[]): void {
      usePicker.setState({ request: undefined })
      resolve(paths)
    }
    usePicker.setState({ request: { kind, hint, answer } })
  })
}
