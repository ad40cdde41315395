import { type Part, templateError } from '../parse'
import { partsBetween, token } from './build'

/** `$NB:3:42:-2$` is a counter with its digits, start and step; `$_:program$` is a program's output. */
export function parseMolt(source: string): Part[] {
  return partsBetween(source, /(\$\w+(?::[^$]*)?\$)/, (variable, position) => {
    const [name, ...settings] = variable.slice(1, -1).split(':')
    if (name === '_') return [token('command', position, { run: settings.join(':') })]
    if (name !== 'NB' || settings.length > 3)
      throw templateError(`Unknown variable ${variable}`, position, 'use $NB:digits:start:step$ or $_:command$')
    const [pad, start, step] = settings.map((setting) => setting || undefined)
    return [token('n', position, { pad, start, step })]
  })
}
