/** A fault that the user can act on. Its message is shown as it is; any other error is a bug. */
export class ExpectedError extends Error {}

/** Bad usage or input, found before anything changed. */
export class InputError extends ExpectedError {}

/** Thrown into running work to stop it. */
export class Cancelled extends ExpectedError {
  constructor() {
    super('Cancelled')
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
