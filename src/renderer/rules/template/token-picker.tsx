import { DropdownMenu } from 'radix-ui'
import type { ReactNode } from 'react'
import { printable } from '../../../shared/names/printable'
import { TOKEN_CATALOG } from '../../../shared/template/catalog'
import { useAnswer } from '../../connection/answers'
import { useCursor } from '../../connection/cursor-store'
import { useSnapshot } from '../../connection/workspace'
import { Button } from '../../controls/button'
import { Menu, MenuLabel } from '../../controls/menu'
import { useCodes } from './codes-store'

const ALL_TOKENS = Object.values(TOKEN_CATALOG).flatMap((topic) => Object.values(topic))

const DATE_SOURCES = { taken: 'taken', name: 'in its name', modified: 'modified', created: 'created' }

interface TokenPickerProps {
  /** The rule's place in the stack. */
  place: number
  onPick(token: string): void
}

function Tokens({ place, onPick }: TokenPickerProps): ReactNode {
  const list = useSnapshot((snapshot) => snapshot.list)
  const entry = useCursor(({ current }) => current?.entry)
  const showsCodes = useCodes((state) => state.showsCodes)
  const answer = useAnswer('tokenValues', { list, entry, place, tokens: ALL_TOKENS })
  const shownValue = (token: string): string | undefined => answer?.values[ALL_TOKENS.indexOf(token)] ?? undefined
  // What this file has nothing of goes to the end.
  const isEmpty = (tokens: Record<string, string>): number => Number(!Object.values(tokens).some(shownValue))
  const topics = Object.entries(TOKEN_CATALOG).sort(([, a], [, b]) => isEmpty(a) - isEmpty(b))
  const source = answer?.dateSource && ` (${DATE_SOURCES[answer.dateSource]})`
  return (
    <>
      {answer?.name && (
        <DropdownMenu.Label className="menu-note">Values for {printable(answer.name)}</DropdownMenu.Label>
      )}
      {topics.map(([topic, tokens]) => (
        <DropdownMenu.Group key={topic}>
          <MenuLabel>{topic}</MenuLabel>
          {Object.entries(tokens).map(([words, token]) => (
            <DropdownMenu.Item
              key={token}
              className="menu-item token-item"
              textValue={words}
              onSelect={() => onPick(token)}
            >
              <span>{words}</span>
              {showsCodes && <code>{token}</code>}
              <small>
                {answer?.name && printable(shownValue(token) ?? '–')}
                {token === '{date}' && source}
              </small>
            </DropdownMenu.Item>
          ))}
        </DropdownMenu.Group>
      ))}
    </>
  )
}

/** Every token, with its value for the selected file. */
export function TokenPicker(props: TokenPickerProps): ReactNode {
  return (
    <Menu yieldsFocus trigger={<Button look="small">More…</Button>}>
      <Tokens {...props} />
    </Menu>
  )
}
