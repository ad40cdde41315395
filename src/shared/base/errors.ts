/** A fault that the user can act on. Its message is shown as it is; any other error is a bug. */
export class ExpectedError extends Error {}

/** Bad usage or input, found before anything changed. */
export class InputError extends ExpectedError {}

/** A mistake in one field of a rule. */
export class FieldError extends InputError {
  constructor(
    readonly field: string,
    readonly complaint: string,
  ) {
    super(`"${field}" ${complaint}`)
  }
}

/** A mistake at one character of a template or one line of a script, counted from 1. */
export class PositionError extends InputError {
  constructor(
    message: string,
    readonly position: number,
  ) {
    super(message)
  }
}

/** Runs a step, and says in front of any bad input where it was found. */
export function within<Result>(place: string, run: () => Result): Result {
  try {
    return run()
  } catch (error) {
    throw foundIn(place, error)
  }
}

export function foundIn(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error
}

/** Thrown into running work to stop it. */
export class Cancelled extends ExpectedError {
  constructor() {
    super('Cancelled')
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
