import { createBirpc } from 'birpc'
import { create } from 'zustand'
import type { Argument, CallName, Calls, Events, Result } from '../../shared/api/calls'
import type { Edit } from '../../shared/api/edits'
import type { Setup } from '../../shared/api/setup'
import type { Snapshot } from '../../shared/api/views'
import { messageOf } from '../../shared/base/errors'
import { showError } from '../notices/notice-store'
import { transport } from './transport'

export interface Connection {
  snapshot?: Snapshot
  /** As the workspace has it. */
  setup?: Setup
  /** The edits that the workspace has not confirmed yet, oldest first. */
  pending: readonly { number: number; edit: Edit }[]
  closedBecause?: string
}

export const useConnection = create<Connection>(() => ({ pending: [] }))

function takeNews(snapshot: Snapshot, setup: Setup | null): void {
  useConnection.setState((state) => {
    // The first snapshot is the one that comes with the stored setup. An earlier one would draw the window without it.
    if (!state.snapshot) return state
    const pending = state.pending.filter(({ number }) => number > snapshot.confirmed)
    return {
      snapshot,
      setup: setup ?? state.setup,
      pending: pending.length < state.pending.length ? pending : state.pending,
    }
  })
}

const rpc = createBirpc<Calls, Events>(
  { changed: takeNews, launched: (_, error) => void (error && showError(error)) },
  {
    post: transport.post,
    on: (receive) => transport.listen(receive, (closedBecause) => useConnection.setState({ closedBecause })),
    serialize: JSON.stringify,
    deserialize: JSON.parse,
    // A batch takes as long as it takes.
    timeout: -1,
  },
)

/** Calls the workspace. It rejects with the cause in words. */
export function call<Name extends CallName>(name: Name, argument: Argument<Name>): Promise<Result<Name>> {
  return rpc.$callRaw({ method: name, args: [argument] }) as Promise<Result<Name>>
}

/** Calls the workspace, and shows any failure as a notice. */
export function tryCall<Name extends CallName>(
  name: Name,
  argument: Argument<Name>,
): Promise<Result<Name> | undefined> {
  return call(name, argument).catch((error) => void showError(messageOf(error)))
}

/** Waits until the connection passes a test. */
export function until(test: (connection: Connection) => boolean): Promise<Connection> {
  return new Promise((resolve) => {
    function check(connection: Connection): void {
      if (!test(connection)) return
      stop()
      resolve(connection)
    }
    const stop = useConnection.subscribe(check)
    check(useConnection.getState())
  })
}

/** A part of the workspace's state. Only for components below `App`, which waits for the first snapshot. */
export function useSnapshot<Part>(select: (snapshot: Snapshot) => Part): Part {
  return useConnection(({ snapshot }) => select(snapshot as Snapshot))
}
