import { at, range } from '../base/collections'
import type { Work } from '../base/work'
import { type FileKind, isOfKind, kindsOf } from '../names/file-types'
import { joinName, type NameParts } from '../names/name'
import type { Name } from '../rule-parts/row'
import type { RuleInput } from '../rules/registry'
import { oddnessBeside } from './fit'
import type { Goal } from './pieced-rules'
import type { Sample } from './sample'
import { lostBy, separatorsIn, tokenize } from './tokens'

/** Up to this oddness a name is shaped like the examples, and from the next it clearly is not. */
const SAME_SHAPE = 0.3
const OTHER_SHAPE = 0.5
const FROM_A_CAMERA: FileKind[] = ['pictures', 'films']
const MEDIA: FileKind[] = [...FROM_A_CAMERA, 'music']

type Condition = Pick<RuleInput, 'when' | 'only'>

/** Photos and films come from one card, and count as one kind. */
function kindOf(name: NameParts): string {
  return isOfKind(name.extension, FROM_A_CAMERA)
    ? 'camera'
    : (kindsOf(name.extension)[0] ?? name.extension.toLowerCase())
}

function wordsOf(stem: string): string[] {
  return tokenize(stem).flatMap(({ kind, text }) => (kind === 'word' && text.length > 1 ? text.toLowerCase() : []))
}

function hasAny(words: readonly string[], { stem }: NameParts): boolean {
  return wordsOf(stem).some((word) => words.includes(word))
}

/** Such a rule finds something to throw away in nearly any name, unlike one that looks for a date or a word. */
function takesAnyName(rule: RuleInput): boolean {
  if (rule.type === 'numbers') return rule.add !== undefined
  if (rule.type === 'remove') return rule.brackets === undefined
  return ['template', 'regex', 'rearrange'].includes(rule.type)
}

/** The files that do not belong with the examples, such as the notes in a folder of photos. They teach nothing, and should stay as they are. */
export class Strays {
  /** Rows of the sample. */
  readonly rows = new Set<number>()
  /** Those that are unlike the examples in every way. */
  private readonly foreign = new Set<number>()
  private readonly kinds: ReadonlySet<string>
  /** The examples, and the files that are like them. */
  private readonly family: NameParts[]
  /** The words that most of those have. */
  private readonly sharedWords: string[]

  constructor(
    private readonly sample: Sample,
    goals: readonly Goal[],
  ) {
    const { names, judged } = sample
    const examples = goals.map(({ row }) => at(names, row))
    const oddness = oddnessBeside(examples.map(({ stem }) => stem))
    const words = [...new Set(examples.flatMap(({ stem }) => wordsOf(stem)))]
    this.kinds = new Set(examples.map(kindOf))
    const ofKind = judged.map((row) => at(names, row)).filter((name) => this.kinds.has(kindOf(name)))
    this.family = ofKind.filter((name) => oddness(name.stem) <= SAME_SHAPE || hasAny(words, name))
    const common = Math.max(2, this.family.length / 2)
    this.sharedWords = words.filter((word) => this.family.filter((name) => hasAny([word], name)).length >= common)
    const isShared = (some: string[]): boolean => some.length > 0 && some.every((own) => this.sharedWords.includes(own))
    // In `Track 1` and `IMG_0042` only the number differs from file to file.
    const isSeries = isShared(words)
    // As `_draft` or `Copy of`: all that the examples lose is a mark that others have too.
    const losesMark = isShared(goals.flatMap(({ row, stem }) => lostBy(at(names, row).stem, stem)))
    const separators = examples.flatMap(({ stem }) => separatorsIn(stem)).filter((own) => own !== ' ')
    const extensions = new Set(
      this.family.filter((name) => !isSeries || hasAny(words, name)).map(({ extension }) => extension.toLowerCase()),
    )
    for (const [row, name] of this.family.length > 1 ? names.entries() : []) {
      if (hasAny(words, name) || examples.includes(name)) continue
      const isOtherShape = oddness(name.stem) >= OTHER_SHAPE
      const isOtherKind = !this.kinds.has(kindOf(name))
      const isOtherType = !extensions.has(name.extension.toLowerCase())
      const isStray =
        (isOtherShape && (isOtherKind || (isOtherType && !isOfKind(name.extension, MEDIA)))) ||
        (isSeries && (isOtherShape || isOtherType)) ||
        (losesMark && !separators.some((own) => name.stem.includes(own)))
      if (isStray) this.rows.add(row)
      if (isOtherShape && isOtherKind && this.sharedWords.length > 0) this.foreign.add(row)
    }
    // A few like names in a mixed list are chance.
    if (judged.filter((row) => this.rows.has(row)).length > 2 * this.family.length) this.rows.clear()
  }

  /**
   * Gives rules that were learned without the strays a condition, if they need one to leave them alone.
   * Undefined if the other files then get other names than they did without the strays.
   */
  *keptOutOf(rules: readonly RuleInput[], without: Sample): Work<RuleInput[] | undefined> {
    const { sample } = this
    const all = range(0, sample.names.length)
    const others = all.filter((row) => !this.rows.has(row))
    const wanted = (yield* without.run(rules, range(0, others.length))).map(joinName)
    const plain = yield* sample.run(rules, all)
    const harmed = [...this.rows].filter((row) => this.harms(rules, row, at(plain, row)))
    const othersAgree = (names: readonly Name[]): boolean =>
      others.every((row, turn) => joinName(at(names, row)) === wanted[turn])
    if (harmed.length === 0) return othersAgree(plain) ? [...rules] : undefined
    for (const own of this.withConditions(rules)) {
      const names = yield* sample.run(own, all)
      const staysAsItIs = (row: number): boolean =>
        !at(names, row).problem && at(names, row).stem === at(sample.names, row).stem
      if (harmed.every(staysAsItIs) && othersAgree(names)) return own
    }
    return undefined
  }

  /** A change of case or separators suits any file, and photos or songs are numbered whatever they were called. */
  private harms(rules: readonly RuleInput[], row: number, { stem, problem }: Name): boolean {
    const name = at(this.sample.names, row)
    if (problem) return !name.problem
    if (stem === name.stem) return false
    if (this.foreign.has(row)) return true
    const isMedia = this.kinds.has(kindOf(name)) && isOfKind(name.extension, MEDIA)
    if (isMedia && rules.some(({ type }) => type === 'template')) return false
    return rules.some(takesAnyName) && lostBy(name.stem, stem).length > 0
  }

  /** The widest condition first, since the sample may have missed some files that belong. */
  private *withConditions(rules: readonly RuleInput[]): Generator<RuleInput[]> {
    const first = at(this.family, 0)
    const starts = this.sharedWords.filter((word) => first.stem.toLowerCase().startsWith(word))
    const conditions: Condition[] = [
      ...(this.kinds.has('camera') ? [{ only: FROM_A_CAMERA }] : []),
      ...kindsOf(first.extension).map((kind) => ({ only: [kind] })),
      ...starts.map(({ length }) => ({ when: `${first.stem.slice(0, length)}*` })),
      ...this.sharedWords.map((word) => ({ when: `*${word}*` })),
      ...(/^\w+$/.test(first.extension) ? [{ when: `*.${first.extension}` }] : []),
    ]
    for (const condition of conditions) {
      for (const rule of rules) yield rules.map((own) => (own === rule ? { ...own, ...condition } : own))
      if (rules.length > 1) yield rules.map((own) => ({ ...condition, ...own }))
    }
  }
}
