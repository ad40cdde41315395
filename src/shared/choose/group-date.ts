import { at } from '../base/collections'
import type { Entry } from '../base/entry'
import { type Answer, DATE, type Facts } from '../base/facts'
import type { Work } from '../base/work'
import { typeOfExtension } from '../names/file-types'
import { partsOnDisk } from '../names/name'

function isStill(entry: Entry): boolean {
  return ['raw', 'picture'].includes(typeOfExtension(partsOnDisk(entry).extension))
}

/** Stills first: they hold the local time, where the clip of a Live Photo may hold only UTC. */
function datedMembers(main: Entry): Entry[] {
  if (!main.companions) return [main]
  const members = [main, ...main.companions.filter(({ affixes }) => !affixes?.isExtra)]
  return [...members.filter(isStill), ...members.filter((member) => !isStill(member))]
}

/** Facts that also answer `TAKEN`, from the first file of a group that has a date. */
export function withGroupDates(facts: Facts): Facts {
  function knownDate(main: Entry): Answer | undefined {
    for (const member of datedMembers(main)) {
      const answer = facts.known(member, DATE)
      if (!answer || answer.taken !== undefined) return answer
      // A guess from another file would be worse than the news that this one cannot be read.
      if (answer.problem && isStill(member)) return answer
    }
    return facts.known(main, DATE)
  }
  function* learnDate(main: Entry): Work<Answer> {
    for (const member of datedMembers(main)) {
      yield* facts.learn(member, DATE)
      const answer = knownDate(main)
      if (answer) return answer
    }
    return {}
  }
  return {
    known: (entry, question) => (question.kind === 'taken' ? knownDate(entry) : facts.known(entry, question)),
    expect: (entry, question) =>
      question.kind === 'taken' ? facts.expect(at(datedMembers(entry), 0), DATE) : facts.expect(entry, question),
    learn: (entry, question) => (question.kind === 'taken' ? learnDate(entry) : facts.learn(entry, question)),
  }
}
