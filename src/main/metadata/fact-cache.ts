import { type Entry, pathOf, type ReadStats } from '../../shared/base/entry'
import { InputError } from '../../shared/base/errors'
import { type Answer, ConsentError, type Facts, type Question } from '../../shared/base/facts'
import { awaited, type Work } from '../../shared/base/work'

/** Whether templates may run programs. */
export type Consent = 'given' | 'withheld' | 'impossible'

const REFUSALS = {
  withheld: () => new ConsentError('This template runs a program on each file. Nothing runs until you say so'),
  impossible: () =>
    new InputError(
      'A template cannot run a program in the browser. Use the desktop app, or the command line with --allow-commands',
    ),
}

// Loaded on first use, since most commands open no file.
let readers: typeof import('./ask') | undefined

/** What files' contents have answered. An answer outlasts a new scan for as long as its file keeps its path, size and time. */
export class FactCache {
  private answers = new Map<string, Answer>()
  private earlier = new Map<string, Answer>()

  constructor(private readonly consent: () => Consent) {}

  /** The facts for a new scan. What the scan before last alone has asked for is forgotten. */
  forScan(readStats: ReadStats): Facts {
    if (this.answers.size > 0) [this.earlier, this.answers] = [this.answers, new Map()]
    const keyOf = (entry: Entry, { kind, option }: Question): string => {
      const stats = readStats(entry)
      return `${kind}\0${option}\0${stats?.size}\0${stats?.modified}\0${pathOf(entry)}`
    }
    return {
      known: (entry, question) => this.recall(keyOf(entry, question)),
      learn: (entry, question) => this.learn(keyOf(entry, question), pathOf(entry), question),
    }
  }

  private recall(key: string): Answer | undefined {
    const answer = this.answers.get(key) ?? this.earlier.get(key)
    if (answer) this.answers.set(key, answer)
    return answer
  }

  private *learn(key: string, path: string, question: Question): Work<Answer> {
    const answer = this.recall(key) ?? (yield* this.read(path, question))
    this.answers.set(key, answer)
    return answer
  }

  private *read(path: string, question: Question): Work<Answer> {
    const consent = question.kind === 'command' ? this.consent() : 'given'
    if (consent !== 'given') throw REFUSALS[consent]()
    readers ??= yield* awaited(import('./ask'))
    return yield* readers.ask(path, question)
  }
}
