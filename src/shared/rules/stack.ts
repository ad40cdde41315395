import { inSlices, type Work } from '../work'
import { checkRuleCount } from './preset'
import { type Names, namesOnDisk, type RuleContext, range, Stage } from './stage'

/** The rules over one list of entries. Each rule's output is kept, so an edit reruns only that rule and those after it. */
export class RuleStack {
  stages: readonly Stage[] = []
  private keys: readonly string[] = []
  private readonly onDisk: Names

  constructor(readonly context: RuleContext) {
    this.onDisk = namesOnDisk(context.entries)
  }

  /** The names after the last rule. */
  get names(): Names {
    return this.stages.at(-1) ?? this.onDisk
  }

  setRules(rules: readonly unknown[]): void {
    checkRuleCount(rules.length)
    const keys = rules.map((rule) => JSON.stringify(rule))
    const firstChange = keys.findIndex((key, index) => key !== this.keys[index])
    const stages = this.stages.slice(0, firstChange < 0 ? keys.length : firstChange)
    for (const rule of rules.slice(stages.length))
      stages.push(new Stage(rule, stages.at(-1) ?? this.onDisk, this.context))
    this.keys = keys
    this.stages = stages
  }

  /** After this, any row can be filled on its own. */
  *prepare(): Work {
    for (const stage of this.stages) yield* stage.prepare()
  }

  *fillAll(): Work {
    yield* inSlices(this.context.entries.length, (start, end) => this.names.fill(range(start, end)))
  }
}
