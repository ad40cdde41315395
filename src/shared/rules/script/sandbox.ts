import variant from '@jitl/quickjs-singlefile-cjs-release-sync'
import { newQuickJSWASMModuleFromVariant, newVariant, type QuickJSHandle } from 'quickjs-emscripten-core'
import { InputError, PositionError } from '../../base/errors'
import { LIMITS } from '../../base/limits'
import type { Text } from '../../rule-parts/row'

// TypeScript has it only among the types of the DOM.
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never }

const PAGES_PER_MEGABYTE = 16
const STACK_BYTES = 200_000
/** QuickJS asks whether to stop about every 10,000 steps, so this is about a quarter of a second. */
const MOST_CHECKS = 1000
const FILE = 'script'

// What crosses is JSON, which keeps a name's stray bytes. Nothing of the host is handed in.
const CALLER = `(run) => {
  const { parse, stringify } = JSON
  return (values) => {
    const result = run(...parse(values))
    return stringify(typeof result === 'string' || Number.isFinite(result) ? String(result) : result == null ? null : false)
  }
}`

export type Script = (values: readonly (string | number)[]) => Text | undefined

/** Readies the body of a function in a JavaScript engine of its own, which has no disk, network or process. */
export async function loadScript(code: string, variables: readonly string[]): Promise<Script> {
  // The engine's own limit does not count all that a script takes.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_PER_MEGABYTE,
    maximum: LIMITS.scriptMegabytes * PAGES_PER_MEGABYTE,
  })
  const context = (await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }))).newContext()
  let checks = 0
  context.runtime.setMaxStackSize(STACK_BYTES)
  context.runtime.setInterruptHandler(() => ++checks > MOST_CHECKS)

  function describe(handle: QuickJSHandle): { message: string; line: number | undefined } {
    const thrown = checks > MOST_CHECKS ? undefined : handle.consume(context.dump)
    if (checks > MOST_CHECKS) throw new InputError('The script does not come to an end, and was stopped')
    const message = String(thrown?.message ?? thrown)
    if (message === 'out of memory' || message === 'string too long' || thrown === null || thrown === '')
      throw new InputError(`The script needs more than its ${LIMITS.scriptMegabytes} MB of memory, and was stopped`)
    const line = new RegExp(`${FILE}:(\\d+)`).exec(String(thrown?.stack))?.[1]
    return { message: message.slice(0, 200), line: line ? Math.min(Number(line), code.split('\n').length) : undefined }
  }

  // The inner block lets a script declare a variable under the name of one that it is given.
  const body = withinStack(() => context.evalCode(`(function (${variables}) { {${code}\n} })`, FILE))
  if (body.error) {
    const { message, line = 1 } = describe(body.error)
    throw new PositionError(`Line ${line} of the script: ${message}`, line)
  }
  const caller = context.unwrapResult(context.evalCode(CALLER, 'caller'))
  const run = context.unwrapResult(context.callFunction(caller, context.undefined, body.value))

  return (values) =>
    withinStack(() => {
      checks = 0
      const result = context
        .newString(JSON.stringify(values))
        .consume((text) => context.callFunction(run, context.undefined, text))
      if (result.error) {
        const { message, line } = describe(result.error)
        return { problem: `${line ? `Line ${line} of the script` : 'The script'}: ${message}` }
      }
      const returned: string | false | null = JSON.parse(result.value.consume(context.getString))
      return returned === false ? { problem: 'The script must return a text, or nothing' } : (returned ?? undefined)
    })
}

/** Where the engine runs out of the host's stack or of memory before it notices, it cannot go on. */
function withinStack<Result>(run: () => Result): Result {
  try {
    return run()
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError('The script goes too deep or needs too much memory, and was stopped')
  }
}
