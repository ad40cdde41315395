import { codeOf, systemError } from './errors'

const [DONE, STATE, WANTS_STOP] = [0, 1, 2]
const [BETWEEN_MOVES, MOVING, CLOSED] = [0, 1, 2]
const CELL_BYTES = 12
const CODE_BYTES = 20

/** The memory that a moving thread shares with the one that started it. */
export class MoverMemory {
  private readonly cells: Int32Array
  private readonly failure: Buffer

  constructor(readonly memory = new SharedArrayBuffer(CELL_BYTES + CODE_BYTES)) {
    this.cells = new Int32Array(memory, 0, CELL_BYTES / 4)
    this.failure = Buffer.from(memory, CELL_BYTES)
  }

  get done(): number {
    return Atomics.load(this.cells, DONE)
  }

  /** Makes one move, unless the memory is closed. False if no other may follow. */
  attempt(move: () => void): boolean {
    const { cells } = this
    if (
      Atomics.load(cells, WANTS_STOP) ||
      Atomics.compareExchange(cells, STATE, BETWEEN_MOVES, MOVING) !== BETWEEN_MOVES
    )
      return false
    try {
      move()
      Atomics.add(cells, DONE, 1)
      return true
    } catch (error) {
      this.failure.write(codeOf(error) ?? 'EIO', 'latin1')
      return false
    } finally {
      Atomics.store(cells, STATE, BETWEEN_MOVES)
      Atomics.notify(cells, STATE)
    }
  }

  /** Waits for any move under way, and allows no more. Gives the failure, if there was one. */
  close(): Error | undefined {
    Atomics.store(this.cells, WANTS_STOP, 1)
    while (Atomics.compareExchange(this.cells, STATE, BETWEEN_MOVES, CLOSED) === MOVING)
      Atomics.wait(this.cells, STATE, MOVING)
    const code = this.failure.toString('latin1').replaceAll('\0', '')
    return code ? systemError(code) : undefined
  }
}
