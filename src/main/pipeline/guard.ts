import { createContext, Script } from 'node:vm'
import { InputError } from '../../shared/base/errors'
import { LIMITS } from '../../shared/base/limits'
import type { Guard } from '../../shared/base/work'

let sandbox: { context: { run?: () => unknown }; script: Script } | undefined

/** Nothing but a script's timeout can stop a regular expression once it runs. The context is no security boundary. */
export const guard: Guard = <Result>(run: () => Result, complaint?: string): Result => {
  sandbox ??= { context: createContext({}), script: new Script('run()') }
  sandbox.context.run = run
  try {
    return sandbox.script.runInContext(sandbox.context, { timeout: LIMITS.patternMilliseconds })
  } catch (error) {
    if ((error as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    throw new InputError(
      complaint ??
        'The pattern takes too long, and was stopped. A repeat inside a repeat, such as (a+)+, is the usual cause',
    )
  } finally {
    sandbox.context.run = undefined
  }
}
