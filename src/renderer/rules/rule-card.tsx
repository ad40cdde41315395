import { useSortable } from '@dnd-kit/sortable'
import { CSS } from '@dnd-kit/utilities'
import { ArrowDown, ArrowUp, Copy, Ellipsis, GripVertical, Trash2 } from 'lucide-react'
import { Switch } from 'radix-ui'
import { type ReactNode, useEffect, useRef } from 'react'
import type { CardReport } from '../../shared/api/views'
import { formatCount } from '../../shared/base/phrases'
import { printable } from '../../shared/names/printable'
import { useSnapshot } from '../connection/workspace'
import { IconButton } from '../controls/button'
import { Menu, MenuDivider, MenuItem } from '../controls/menu'
import { CardExample, CardMessages } from './card-messages'
import { addCard, type Card, deleteCard, editCard, moveCard, setOpen, useFolding } from './cards-store'
import { kindOf } from './registry'

interface RuleCardProps {
  card: Card
  index: number
  count: number
}

function CardMenu({ card, index, count }: RuleCardProps): ReactNode {
  return (
    <Menu align="end" yieldsFocus trigger={<IconButton icon={Ellipsis} label={`Actions for rule ${index + 1}`} />}>
      <MenuItem icon={ArrowUp} label="Move up" disabled={index === 0} onSelect={() => moveCard(card.id, index - 1)} />
      <MenuItem
        icon={ArrowDown}
        label="Move down"
        disabled={index === count - 1}
        onSelect={() => moveCard(card.id, index + 1)}
      />
      <MenuItem icon={Copy} label="Duplicate" onSelect={() => addCard(card.rule, index + 1)} />
      <MenuDivider />
      <MenuItem icon={Trash2} label="Delete" onSelect={() => deleteCard(card.id)} />
    </Menu>
  )
}

export function RuleCard({ card, index, count }: RuleCardProps): ReactNode {
  const { id, rule } = card
  const { title, summarize, labels, Form } = kindOf(rule.type)
  const isOpen = useFolding(({ open }) => open[id] ?? index === 0)
  const isFresh = useFolding(({ fresh }) => fresh === id)
  const changed = useSnapshot(({ cards, ticked }) => (ticked > 0 ? cards[id]?.changed : undefined))
  // As text, so that a card is drawn again only when its own report changes.
  const reported = useSnapshot(({ cards }) => JSON.stringify(cards[id] ?? {}))
  const report: CardReport = JSON.parse(reported)
  // The example stays while the next is worked out, so that the card does not jump at each key.
  const lastComplete = useRef(report)
  if (report.changed !== undefined || report.error) lastComplete.current = report
  const isEnabled = rule.enabled !== false
  const { attributes, listeners, setNodeRef, setActivatorNodeRef, transform, transition, isDragging } = useSortable({
    id,
  })
  const form = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (!isFresh) return
    const field =
      form.current?.querySelector<HTMLElement>('[data-first]') ??
      form.current?.querySelector<HTMLElement>('input, select, textarea')
    field?.focus()
    if (field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && field.type === 'text'))
      field.setSelectionRange(field.value.length, field.value.length)
  }, [isFresh])

  const state = [
    isOpen && 'open',
    !isEnabled && 'off',
    report.error && !report.error.needsConsent && 'mistaken',
    isDragging && 'dragged',
  ]
    .filter(Boolean)
    .join(' ')
  const detail =
    isOpen && isEnabled ? changed !== undefined && `changes ${formatCount(changed)}` : printable(summarize(rule))
  return (
    <li
      ref={setNodeRef}
      className={`card ${state}`}
      aria-label={`Rule ${index + 1}: ${title}`}
      style={{ transform: CSS.Translate.toString(transform), transition }}
    >
      <div className="card-header">
        <IconButton
          ref={setActivatorNodeRef}
          className="grip"
          icon={GripVertical}
          label={`Reorder rule ${index + 1}`}
          {...attributes}
          {...listeners}
        />
        <button type="button" className="card-title" aria-expanded={isOpen} onClick={() => setOpen(id, !isOpen)}>
          <span className="card-number">{index + 1}</span>
          <b>{title}</b>
          <span className="card-detail">{detail}</span>
        </button>
        <Switch.Root
          className="switch"
          aria-label={`Use rule ${index + 1}`}
          checked={isEnabled}
          onCheckedChange={(enabled) => editCard(id, { enabled })}
        >
          <Switch.Thumb />
        </Switch.Root>
        <CardMenu card={card} index={index} count={count} />
      </div>
      {isOpen && (
        <div ref={form} className="fields">
          <Form rule={rule} set={(fields) => editCard(id, fields)} place={index} report={report} />
        </div>
      )}
      {isOpen && <CardExample report={lastComplete.current} onIgnoreCase={() => editCard(id, { ignoreCase: true })} />}
      <CardMessages report={report} labels={labels} />
    </li>
  )
}
