import { useEffect, useState } from 'react'
import type { Argument, CallName, Result } from '../../shared/api/calls'
import { messageOf } from '../../shared/base/errors'
import { showError } from '../notices/notice-store'
import { call } from './workspace'

/** The workspace's answer to a call, asked again whenever the argument or `version` changes. The last answer stays until the next has come, also while the list is being read again. */
export function useAnswer<Name extends CallName>(
  name: Name,
  argument: Argument<Name>,
  version?: unknown,
): Result<Name> | undefined {
  const [answer, setAnswer] = useState<Result<Name>>()
  const asked = JSON.stringify(argument)
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new version is a reason to ask again
  useEffect(() => {
    let isWanted = true
    call(name, JSON.parse(asked)).then(
      (result) => isWanted && result !== undefined && setAnswer(result),
      (error) => isWanted && showError(messageOf(error)),
    )
    return () => {
      isWanted = false
    }
  }, [name, asked, version])
  return answer
}
