import { InputError } from './errors'
import { LIMITS } from './limits'

export function nestedTooDeep(): InputError {
  return new InputError(`Brackets are nested more than ${LIMITS.nesting} deep, which is the limit`)
}

/** Refuses brackets so deep that reading them would use up the stack. `skipped` matches where a bracket is plain text. */
export function checkNesting(text: string, opening: string, closing: string, skipped?: RegExp): void {
  let depth = 0
  for (const character of skipped ? text.replace(skipped, '') : text) {
    if (closing.includes(character)) depth = Math.max(0, depth - 1)
    else if (opening.includes(character) && ++depth > LIMITS.nesting) throw nestedTooDeep()
  }
}
