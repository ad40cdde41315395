import { vi } from 'vitest'
import { callsOn } from '../../src/main/workspace/calls'
import { Workspace } from '../../src/main/workspace/workspace'
import type { Sandbox } from './sandbox'

/** A workspace on a sandbox's folder, and the calls that the window makes to it. */
export function openWorkspace(box: Sandbox, paths = [box.folder]) {
  vi.stubEnv('NAMESAKE_HOME', box.home)
  const workspace = new Workspace(() => {})
  const calls = callsOn(workspace, { paths })
  box.cleanups.push(() => workspace.settings.flush())

  async function settled() {
    await vi.waitUntil(() => workspace.snapshot().revision, { timeout: 10_000, interval: 2 })
    return workspace.snapshot()
  }
  async function lines() {
    await settled()
    return workspace.lines(0, 500)
  }
  async function selection(...numbers: number[]) {
    const { list, arrangement } = await settled()
    return { list, arrangement, lines: numbers.map((line): [number, number] => [line, line + 1]) }
  }
  const setRules = (...rules: unknown[]) => calls.change({ cards: rules.map((rule, id) => ({ id: `${id}`, rule })) })
  const rename = async () => calls.apply({ revision: (await settled()).revision })
  return { workspace, calls, settled, lines, selection, setRules, rename }
}
