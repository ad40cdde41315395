// What Windows, macOS, Linux's file managers, Google Drive and browsers add to the name of a second file.

const COPY = 'copy|kopie|copie|copia|cópia|kopia|kopya|kopi|копия|副本|複製|コピー|복사본'
const LEADING = /^(?:Copy(?: \(\d+\))? of|Kopie(?: \(\d+\))? v[oa]n|Copie de|C[oó]pia d[ei]) (?=\S)/
const TRAILING = [
  new RegExp(String.raw` [-–—] (?:${COPY})(?: \(\d+\)| \d{1,2})?$`, 'i'),
  new RegExp(String.raw` ?\((?:(?:another |\d+(?:st|nd|rd|th) )?(?:${COPY})(?: \d+)?|[1-9])\)$`, 'i'),
  / ?(?:のコピー|的副本)(?: ?\d{1,2})?$/,
  // The Finder's, as it spells them: `Carbon Copy` is a title, and a `hard copy` is a thing.
  /(?<!(?:^|[ _-])(?:[Hh]ard|[Ss]oft|[Ff]air|[Cc]arbon|[Cc]ertified|[Mm]aster|[Ww]orking|[Aa]d|[Tt]o)) (?:copy|Kopie|copie|copia|cópia)(?: \d{1,2})?$/,
]

/** A stem without its copy marks. One that is nothing but a mark stays. */
export function withoutCopyMarks(stem: string): string {
  let shortest = stem
  for (let last = ''; last !== shortest; ) {
    last = shortest
    for (const mark of [LEADING, ...TRAILING]) shortest = shortest.replace(mark, '') || shortest
  }
  return shortest
}
