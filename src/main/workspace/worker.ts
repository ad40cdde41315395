import { parentPort, workerData } from 'node:worker_threads'
import { createBirpc } from 'birpc'
import { CALLS, type CallName, type Calls, type Events } from '../../shared/api'
import { ExpectedError, InputError } from '../../shared/errors'
import { causeOf, codeOf } from '../disk/errors'
import { callsOn, type Launch } from './calls'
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

function parseMessage(text: string): unknown {
  try {
    return JSON.parse(text) ?? {}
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
    eventNames: ['changed'],
    onFunctionError(error) {
      if (!(error instanceof ExpectedError) && !codeOf(error)) console.error(error)
    },
  },
)

const workspace = new Workspace((snapshot) => window.changed(snapshot))
const calls: Calls = callsOn(workspace, workerData as Launch)
watch(workspace)

// Anything but text is the host saying stop. A batch is rolled back first, so that closing leaves nothing to recover.
port.on('message', (message) => typeof message !== 'string' && workspace.cancel().then(() => process.exit(0)))
