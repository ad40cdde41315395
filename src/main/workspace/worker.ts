import { parentPort, workerData } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import * as z from 'zod/mini'
import { CALLS, type CallName, type Calls, type Events } from '../../shared/api/calls'
import type { Setup } from '../../shared/api/setup'
import type { Snapshot } from '../../shared/api/views'
import { ExpectedError, InputError } from '../../shared/base/errors'
import { parseJson } from '../../shared/base/json'
import { causeOf, codeOf } from '../disk/errors'
import { wantShellPath } from '../metadata/shell-path'
import { callsOn } from './calls'
import type { Order, WorkerStatus } from './host'
import { type Launch, open } from './launch'
import { watch } from './watch'
import { Workspace } from './workspace'

const port = parentPort
if (!port) throw new Error('The workspace runs in a worker thread')

function isCallName(name: string): name is CallName {
  return Object.hasOwn(CALLS, name)
}

/** The one way in: every call is known by name, and its argument has passed its schema. */
function gateway(name: string): (argument: unknown) => unknown {
  return (argument) => {
    const parsed = isCallName(name) ? CALLS[name].safeParse(argument) : undefined
    if (!parsed?.success) throw new InputError(`The call "${name}" is unknown, or its argument is not valid`)
    return (calls[name as CallName] as (argument: unknown) => unknown)(parsed.data)
  }
}

const request = z.object({
  t: z.literal('q'),
  i: z.optional(z.union([z.string(), z.number()])),
  m: z.string(),
  a: z.catch(z.array(z.unknown()), []),
})

/** The library trusts what it is given. Anything but a request has nobody to answer to, and is dropped. */
function parseMessage(text: string): unknown {
  try {
    return request.parse(parseJson(text))
  } catch {
    return {}
  }
}

const window = createBirpc<Events, object>(
  {},
  {
    post: (message) => port.postMessage(message),
    on: (receive) => port.on('message', (message) => typeof message === 'string' && receive(message)),
    serialize: (message) => JSON.stringify(message.e ? { ...message, e: causeOf(message.e) } : message),
    deserialize: parseMessage,
    resolver: gateway,
    eventNames: ['changed', 'launched'],
    onFunctionError(error) {
      if (!(error instanceof ExpectedError) && !codeOf(error)) console.error(error)
    },
  },
)

const launch = workerData as Launch
let told: { chips: string; progress: number | undefined } | undefined

function publish(snapshot: Snapshot, setup?: Setup): void {
  window.changed(snapshot, setup ?? null)
  const { running } = snapshot
  const now = {
    chips: JSON.stringify(snapshot.chips),
    progress: running && running.done / (running.total || Number.POSITIVE_INFINITY),
  }
  if (now.chips !== told?.chips || now.progress !== told.progress)
    port?.postMessage({
      paths: workspace.state.list.added.all,
      recentFolders: snapshot.recent,
      progress: now.progress,
    } satisfies WorkerStatus)
  told = now
}

// A terminal sets TERM, and Windows gives every program the same PATH.
if (process.platform !== 'win32' && !process.env.TERM) wantShellPath()

const workspace: Workspace = new Workspace(publish, launch.mayRunCommands)
const calls: Calls = callsOn(workspace, launch)
watch(workspace)

port.on('message', async (order: string | Order) => {
  if (typeof order === 'string') return
  if ('open' in order) {
    const error = open(workspace, order.open)
    window.launched(workspace.state.setup, error ?? null)
    return
  }
  // A batch is rolled back first, so that closing leaves nothing to recover.
  await workspace.cancel()
  workspace.settings.flush()
  process.exit(0)
})
