import { describe, expect, it } from 'vitest'
import { parsePreset } from '../../../src/shared/presets/preset'

describe('a preset', () => {
  it.each([
    ['[]', 'must look like'],
    ['{"version":2,"rules":[]}', 'version 2'],
    ['{"version":1}', '"rules" must be a list'],
    ['{"version":1,\n"rules":[]\n,}', 'on line 3'],
    ['{"version":1,"rules":[{"type":"remove"},{"type":"case"}]}', 'Rule 2: "mode" is missing'],
    [JSON.stringify({ version: 1, rules: Array(201).fill({ type: 'remove' }) }), 'the limit is 200'],
  ])('is refused with the cause: %#', (text, message) => expect(() => parsePreset(text)).toThrow(message))
})
