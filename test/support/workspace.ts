import { vi } from 'vitest'
import { callsOn } from '../../src/main/workspace/calls'
import { followDisk } from '../../src/main/workspace/watch'
import { Workspace } from '../../src/main/workspace/workspace'
import { CALLS } from '../../src/shared/api/calls'
import type { Edit } from '../../src/shared/api/edits'
import { settingOptions } from '../../src/shared/api/setup-edits'
import type { Options } from '../../src/shared/base/options'
import type { Sandbox } from './sandbox'

/** A workspace on a sandbox's folder, driven by the calls that the window makes. */
export function openWorkspace(box: Sandbox, paths = [box.folder], mayRunCommands = false) {
  vi.stubEnv('NAMESAKE_HOME', box.home)
  const workspace = new Workspace(() => {}, mayRunCommands)
  const calls = callsOn(workspace, { paths })
  box.cleanups.push(() => workspace.settings.flush())
  let edits = 0

  const snapshot = () => workspace.publisher.snapshot()
  const setup = () => workspace.state.setup
  // Through JSON and the schema, as from a window.
  const edit = async (...own: Edit[]) => {
    edits += own.length
    return calls.edit(CALLS.edit.parse(JSON.parse(JSON.stringify({ edits: own, number: edits }))))
  }
  async function settled() {
    await vi.waitUntil(() => workspace.live.reached.includes('end') && snapshot().revision, {
      timeout: 20_000,
      interval: 1,
    })
    return snapshot()
  }
  async function lines() {
    await settled()
    return calls.lines({ start: 0, count: 500 })
  }
  /** The line of a file or a sequence. */
  async function line(name: string) {
    const { key, index } = (await lines()).find((own) => own.name === name || own.pattern === name)
    return { key, index }
  }
  return {
    workspace,
    calls,
    snapshot,
    setup,
    edit,
    settled,
    lines,
    line,
    newNames: async () => (await lines()).map(({ newName }) => newName),
    setRules: (...rules: unknown[]) =>
      edit({ type: 'replaceCards', cards: rules.map((rule, id) => ({ id: `${id}`, rule })) }),
    setOptions: (options: Options) => edit(settingOptions(options)),
    type: async (name: string, typed: string | null) => edit({ type: 'typeName', line: await line(name), name: typed }),
    select: async (name: string, how = 'only' as const) => edit({ type: 'select', line: await line(name), how }),
    rename: async () => calls.apply({ revision: (await settled()).revision }),
    undoBatch: (id: string, at?: string) => calls.reverse({ direction: 'undo', id, partial: false, at }),
    followDisk: () => settled().then(() => followDisk(workspace)),
  }
}
