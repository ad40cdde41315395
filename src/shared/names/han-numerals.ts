/** From 0 to 9, each with its formal and regional spellings. */
const DIGITS = ['〇零', '一壹壱', '二两兩贰貳弐', '三叁參参', '四肆', '五伍', '六陆陸', '七柒', '八捌', '九玖']
const UNITS: Record<string, number> = { 十: 10, 拾: 10, 百: 100, 佰: 100, 千: 1000, 仟: 1000 }
const MYRIAD = /[万萬]/

function digitOf(character: string): number {
  return DIGITS.findIndex((spellings) => spellings.includes(character))
}

function belowMyriad(text: string): number {
  let [sum, digit, lastUnit] = [0, 0, 10_000]
  for (const character of text) {
    const unit = UNITS[character]
    if (unit === undefined) {
      if (digit !== 0 || digitOf(character) < 0) return Number.NaN
      digit = digitOf(character)
    } else {
      if (unit >= lastUnit) return Number.NaN
      ;[sum, digit, lastUnit] = [sum + (digit || 1) * unit, 0, unit]
    }
  }
  return sum + digit
}

/** The value of a Chinese or Japanese numeral, written with units (`二十三`) or digit by digit (`二〇二四`). */
export function parseHanNumber(numeral: string): number | undefined {
  const text = numeral.replace('廿', '二十').replace('卅', '三十')
  const digits = [...text].map(digitOf)
  const [first = '', second, ...more] = text.split(MYRIAD)
  if (text === '' || more.length > 0) return undefined
  let value: number
  if (!digits.includes(-1)) value = Number(digits.join(''))
  else value = second === undefined ? belowMyriad(first) : belowMyriad(first || '一') * 10_000 + belowMyriad(second)
  return Number.isSafeInteger(value) ? value : undefined
}
