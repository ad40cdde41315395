import { LIMITS } from '../../shared/base/limits'

// Node limits only a thread's heap. WebAssembly's memory and typed arrays lie outside it, so they are watched here.

/** What a reader's thread exits with when a file needs more. */
export const OUT_OF_MEMORY = 77

const PAGE_BYTES = 65_536
/** Measuring takes a while, so it waits until this much more has been asked for. */
const MEASURING_STEP_BYTES = 4 * 2 ** 20
const ARRAYS = [
  'Uint8Array',
  'Uint8ClampedArray',
  'Int8Array',
  'Uint16Array',
  'Int16Array',
  'Uint32Array',
  'Int32Array',
  'Float32Array',
  'Float64Array',
] as const

let fileBytes = 0
let unmeasured = 0
/** What the thread held when the file was first measured, which earlier files may have left. */
let heldBefore: number | undefined

// It ends only this thread. An error would not do: the libraries catch it, and carry on as if there were no tags.
function giveUp(): never {
  process.exit(OUT_OF_MEMORY)
}

/** The index of a film of several hours takes hundreds of megabytes, so a larger file may have more. */
function allowedBytes(megabytes: number): number {
  return Math.min(megabytes * 2 ** 20 + 2 * fileBytes, LIMITS.readerGrownMegabytes * 2 ** 20)
}

function claim(bytes: number): void {
  unmeasured += bytes
  if (unmeasured < MEASURING_STEP_BYTES) return
  unmeasured = 0
  const held = process.memoryUsage().external
  heldBefore = Math.min(heldBefore ?? held, held)
  if (held - heldBefore + bytes > allowedBytes(LIMITS.readerBufferMegabytes)) giveUp()
}

function limitArrays(): void {
  for (const name of ARRAYS) {
    const limited: object = new Proxy(globalThis[name], {
      construct(array, parameters, target) {
        if (parameters[0] > 0 && typeof parameters[0] === 'number') claim(parameters[0] * array.BYTES_PER_ELEMENT)
        return Reflect.construct(array, parameters, target === limited ? array : target)
      },
    })
    Reflect.set(globalThis, name, limited)
  }
  // It fills buffers that are not seen here. Without it, pdf.js inflates into arrays.
  Reflect.deleteProperty(globalThis, 'DecompressionStream')
}

interface WebAssemblyMemory {
  buffer: ArrayBuffer
  grow(pages: number): number
}

function limitWebAssembly(): void {
  const memory: WebAssemblyMemory = Reflect.get(globalThis, 'WebAssembly').Memory.prototype
  const { grow } = memory
  memory.grow = function (this: WebAssemblyMemory, pages) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > allowedBytes(LIMITS.readerWebAssemblyMegabytes)) giveUp()
    return grow.call(this, pages)
  }
}

/** For a reader's thread alone, before it loads any library. */
export function limitMemory(): void {
  limitArrays()
  limitWebAssembly()
}

/** Before each file. */
export function startCountingMemory(size: number): void {
  fileBytes = size
  heldBefore = undefined
}
