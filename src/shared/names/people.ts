// Tells `Smith, John` from `Budget, Final` and `Paris, France`, as far as the words themselves can.

const WORD = String.raw`(?:[dl]['’]|[ae]l-)?\p{Lu}[\p{L}\p{M}'’-]*\.?`
const PARTICLE = 'van|von|vom|zu|der|den|de|del|della|di|da|dos|das|du|la|le|ten|ter|bin|al|y'
const NAME = `(?:(?:${PARTICLE}) ){0,2}${WORD}(?:(?: (?:${PARTICLE})){0,2}(?: |(?<=\\.))${WORD}){0,2}(?: (?:${PARTICLE})){0,2}`

/** Words that are often beside a comma, and hardly ever anyone's name. */
const NO_NAMES = `the der die les het inc ltd llc gmbh jr sr ii iii iv hello goodbye dear thanks world
  final draft copy old new revised signed updated edited approved scan version part chapter volume vol page appendix live remix
  budget report invoice receipt contract letter notes minutes agenda meeting summary plan proposal project resume cv
  statement tax taxes photo photos holiday wedding birthday christmas easter trip spring fall morning evening night
  january february march september october november december monday tuesday wednesday thursday friday saturday
  entwurf kopie neu rechnung vertrag brief bericht protokoll angebot lebenslauf urlaub teil unterschrieben
  brouillon facture contrat lettre rapport devis vacances borrador factura contrato informe presupuesto bozza fattura
  черновик отчёт отчет договор счёт письмо usa uk england scotland wales alabama alaska arizona california colorado florida
  hawaii illinois massachusetts michigan nevada ohio oregon pennsylvania texas utah ontario québec`
/** Countries that are first names too. */
const ALSO_NAMES = new Set(['jordan', 'georgia', 'chad', 'india', 'israel', 'kenya', 'dominique', 'maurice'])
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'pl', 'ru']
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']

function countries(): string[] {
  const codes = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  return LANGUAGES.flatMap((language) => {
    const names = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' })
    return codes.flatMap((code) => names.of(code)?.toLowerCase() ?? [])
  }).filter((country) => !ALSO_NAMES.has(country))
}

// Built on first use, since they take some milliseconds.
let shape: RegExp | undefined
let noNames: Set<string> | undefined
let places: Set<string> | undefined

/** Whether the parts of a text can be a person's family name and first names. */
export function isPersonsName(parts: readonly string[]): boolean {
  shape ??= new RegExp(`^${NAME}$`, 'u')
  noNames ??= new Set(NO_NAMES.split(/\s+/))
  if (parts.length !== 2 || !parts.every((part) => shape?.test(part))) return false
  const [family = '', given = ''] = parts
  // `van der Berg` is a name, and `Prozess, Der` a title.
  const words = `${family} ${given}`.split(/[ .]/).filter((word) => word !== word.toLowerCase())
  if (words.some((word) => noNames?.has(word.toLowerCase()))) return false
  places ??= new Set(countries())
  return !places.has(given.toLowerCase())
}
