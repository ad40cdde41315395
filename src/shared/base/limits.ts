/** The most that Namesake accepts. Each is far above real use, and exists so that a mistake ends quickly. */
export const LIMITS = {
  entries: 2_000_000,
  rules: 200,
  /** Any text in a rule, and a name on its way from one rule to the next. */
  textLength: 4096,
  padding: 255,
  /** The folders in one path that is typed. */
  pathParts: 1000,
  /** Brackets inside brackets, in a pattern, a glob, a calculation or JSON. */
  nesting: 100,
  /** The numbers of a glob's `{1..1500}`. */
  globRange: 100_000,
  /** The paths that a glob's `{a,b}` lists multiply to. */
  globAlternatives: 10_000,
  pipedPaths: 5_000_000,
  pipedBytes: 256 * 1024 * 1024,
  /** The most that a range may be expanded to. */
  frames: 10_000_000,
  /** The characters of all the frames or paths that a range is expanded to. */
  expandedLength: 400_000_000,
  /** The pieces that ranges with different steps may break into when they are combined. */
  rangePieces: 1_000_000,
  presetBytes: 16 * 1024 * 1024,
  conventionBytes: 1024 * 1024,
  /** Tables of names and selection files. */
  tableBytes: 256 * 1024 * 1024,
  tableLines: 4_000_000,
  tableCells: 20_000_000,
  tableLineLength: 100_000,
  scriptMegabytes: 64,
  /** How long one file's tags may take. */
  readingMilliseconds: 20_000,
  /** What one file's tags may unpack to. */
  tagMegabytes: 32,
  /** Each thread that reads tags has these three kinds of memory. The last two grow by twice the file's size. */
  readerHeapMegabytes: 256,
  readerBufferMegabytes: 64,
  readerWebAssemblyMegabytes: 128,
  /** The most that each of those two grows to. */
  readerGrownMegabytes: 1024,
  commandMilliseconds: 10_000,
  /** How long a user's pattern may take over one slice of names. */
  patternMilliseconds: 1500,
} as const
