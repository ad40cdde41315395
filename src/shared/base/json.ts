import { InputError, messageOf } from './errors'
import { LIMITS } from './limits'
import { nestedTooDeep } from './nesting'

/** JSON.parse takes any depth, but nothing that reads or writes the result does. */
function isTooDeep(value: unknown, room: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return room === 0 || Object.values(value).some((inner) => isTooDeep(inner, room - 1))
}

export function parseJson(text: string): unknown {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1]
    const line = offset && text.includes('\n') ? ` on line ${text.slice(0, Number(offset)).split('\n').length}` : ''
    throw new InputError(`Not valid JSON${line}: ${messageOf(error).replace(/\s+/g, ' ')}`)
  }
  if (isTooDeep(value, LIMITS.nesting)) throw nestedTooDeep()
  return value
}
