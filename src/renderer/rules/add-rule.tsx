import { Plus } from 'lucide-react'
import { Popover } from 'radix-ui'
import { type FormEvent, type ReactNode, useState } from 'react'
import type { RuleType } from '../../shared/rules/registry'
import { Button } from '../controls/button'
import { SearchField } from '../controls/fields'
import { addCard } from './cards-store'
import { kindOf } from './registry'

/** The rules by purpose, each with the words that someone may look for it by. */
const PURPOSES: Record<string, Partial<Record<RuleType, string>>> = {
  'Change the text': {
    replace: 'find search substitute underscores spaces dots word',
    remove: 'delete strip cut erase drop brackets parentheses digits copy marks tags prefix suffix',
    insert: 'add text prefix suffix before after front start beginning end append prepend',
    rearrange: 'swap switch flip reverse move reorder words first last name surname comma',
  },
  'Numbers and dates': {
    counter: 'add numbers numbering count sequence serial index 001 suffix',
    numbers: 'pad leading zeros zeroes digits shift offset add subtract increase pages tracks',
    date: 'format rewrite year month day time first front',
    renumber: 'sequence render gaps close shift 1001',
  },
  'Make new names': {
    template: 'template photos pictures date taken exif camera music tags title sort into folders move year month',
    episode: 'tv show series season subtitles videos',
    list: 'paste table spreadsheet excel csv',
  },
  'Tidy up': {
    case: 'upper lower uppercase lowercase capitals capitalize capitalise title small letters',
    clean: 'accents umlauts spaces trim special characters garbled repair %20 web ascii',
    extension: 'file type ending jpeg jpg',
    truncate: 'truncate cut length long limit',
    translate: 'translate letters',
  },
  'For programmers': { regex: 'regex regexp pattern', script: 'javascript code program' },
}

/** The rules that have most of the typed words. Word starts count, so that results come while typing. */
function search(text: string): [purpose: string, types: RuleType[]][] {
  const typed = text.toLowerCase().split(/\s+/).filter(Boolean)
  const scored = Object.entries(PURPOSES).map(([purpose, rules]) => {
    const scores = (Object.entries(rules) as [RuleType, string][]).map(([type, words]) => {
      const known = ` ${kindOf(type).title.toLowerCase()} ${words}`
      return { type, score: typed.filter((word) => known.includes(` ${word}`)).length }
    })
    return { purpose, scores }
  })
  const best = Math.max(Math.min(1, typed.length), ...scored.flatMap(({ scores }) => scores.map(({ score }) => score)))
  return scored.flatMap(({ purpose, scores }) => {
    const types = scores.filter(({ score }) => score === best).map(({ type }) => type)
    return types.length > 0 ? [[purpose, types]] : []
  })
}

/** The one that Enter adds. A rule's own title counts for more than the words that others are known by. */
function bestOf(types: readonly RuleType[], text: string): RuleType | undefined {
  const typed = text.trim().toLowerCase().replace(/\s+/g, ' ')
  const titled = (fits: (title: string) => boolean): RuleType | undefined =>
    types.find((type) => fits(kindOf(type).title.toLowerCase()))
  return (
    titled((title) => title === typed) ??
    titled((title) => title.startsWith(typed)) ??
    titled((title) => title.includes(` ${typed}`)) ??
    types[0]
  )
}

function Choices({ onChoose }: { onChoose(type: RuleType): void }): ReactNode {
  const [text, setText] = useState('')
  const found = search(text)
  const best = bestOf(
    found.flatMap(([, types]) => types),
    text,
  )
  function chooseBest(event: FormEvent): void {
    event.preventDefault()
    if (best) onChoose(best)
  }
  return (
    <form onSubmit={chooseBest}>
      <SearchField
        label="Search the rules"
        placeholder="Search, like “prefix” or “zeros”"
        value={text}
        onChange={setText}
      />
      {found.length === 0 && <p className="menu-note">No rule goes by that word. Try another.</p>}
      <div className="purposes">
        {found.map(([purpose, types]) => (
          <section key={purpose}>
            <h3 className="menu-label">{purpose}</h3>
            {types.map((type) => {
              const { title, icon: Icon, hint } = kindOf(type)
              return (
                <button
                  key={type}
                  type="button"
                  className="menu-item"
                  data-highlighted={(text !== '' && type === best) || undefined}
                  onClick={() => onChoose(type)}
                >
                  <Icon />
                  {title}
                  <small aria-hidden>{hint}</small>
                </button>
              )
            })}
          </section>
        ))}
      </div>
    </form>
  )
}

export function AddRule({ disabled }: { disabled: boolean }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  function choose(type: RuleType): void {
    setOpen(false)
    addCard(kindOf(type).fresh)
  }
  return (
    <Popover.Root open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button className="add-rule" icon={Plus} disabled={disabled}>
          Add rule
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="panel rule-choices"
          aria-label="Rules to add"
          side="right"
          align="start"
          sideOffset={-200}
          collisionPadding={8}
          onCloseAutoFocus={(event) => document.activeElement?.closest('.card') && event.preventDefault()}
        >
          <Choices onChoose={choose} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}
