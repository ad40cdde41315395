const SUBTITLE = /^(?:srt|sub|idx|ass|ssa|vtt|sup|smi)$/i

// A list of our own: those of Node and Electron differ, and hold `war`, `man`, `new` and `ii`.
const CODES = new Set(
  `af am ar as az be bg bn bo br bs ca cs cy da de el en eo es et eu fa fi fo fr fy ga gd gl gu ha he hi hr ht hu hy id ig is
  it iw ja jv ka kk km kn ko ku ky la lb lo lt lv mg mi mk ml mn mr ms mt my nb ne nl nn no or pa pl ps pt qu ro ru rw sd se si
  sk sl so sq sr sv sw ta te tg th tk tl tr tt ug uk ur uz vi xh yi yo zh zu
  afr alb amh ara arm ast aze baq bel ben bod bos bre bul bur cat ceb ces chi ckb cym cze dan deu dut ell eng epo est eus fao
  fas fil fin fra fre geo ger gla gle glg gre guj haw heb hin hrv hun hye ice ind isl ita jpn kan kat kaz khm kir kor kur lao
  lat lav lit ltz mac mal mar may mkd mlt mon mri msa mya nep nld nno nob nor pan per pol por pus ron rum rus sin slk slo slv
  som spa sqi srp swa swe tam tel tgl tha tib tur ukr und urd uzb vie wel yid yue zho zul
  cn cz dk gb gr jp kr pb pob ptbr sc tc ua chs cht zhs zht jap big5 jpsc jptc scjp tcjp`.split(/\s+/),
)
/** These count in any case. */
const WORDS = new Set(
  `forced sdh cc default foreign eng chs cht arabic bulgarian chinese croatian czech danish dutch english finnish french german
  greek hebrew hindi hungarian indonesian italian japanese korean norwegian persian polish portuguese romanian russian serbian
  spanish swedish thai turkish ukrainian vietnamese deutsch español français italiano nederlands polski português русский
  中文 英文 简体 繁体 繁體 简中 繁中 简英 繁英 简日 繁日 中英 双语 日本語 한국어`.split(/\s+/),
)
/** As in `pt-BR`, `zh-Hans`, `es-419` and `en-orig`. */
const VARIANT = /^(?:[a-z]{2}|han[st]|latn|cyrl|orig|\d{3})$/i
const MOST_PARTS = 3

function isLanguage(word: string): boolean {
  const lower = word.toLowerCase()
  // `Let.It.Be` and `Rocky.VI` are titles.
  return WORDS.has(lower) || (CODES.has(lower) && !/^(?:[A-Z][a-z]+|VI)$/.test(word))
}

/** One language, or several as in `chs&eng`. */
function namesLanguages(part: string): boolean {
  const [first = '', ...others] = part.split(/[-_&+]/)
  return isLanguage(first) && others.every((word) => isLanguage(word) || VARIANT.test(word))
}

export function isSubtitle(extension: string): boolean {
  return SUBTITLE.test(extension)
}

/** For a subtitle, the end of its stem that tells its language: `.en`, or `.pt-BR.forced`. */
export function languageEnding(stem: string, extension: string): string {
  const parts = isSubtitle(extension) ? stem.split('.').slice(1).slice(-MOST_PARTS) : []
  return parts
    .slice(parts.map(namesLanguages).lastIndexOf(false) + 1)
    .map((part) => `.${part}`)
    .join('')
}
