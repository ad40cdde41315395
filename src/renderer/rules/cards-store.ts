import { create } from 'zustand'
import type { SetupEdit } from '../../shared/api/edits'
import type { RuleInput } from '../../shared/rules/registry'
import { edit, useSetup } from '../connection/setup-store'

export interface Card {
  id: string
  rule: RuleInput
}

interface Folding {
  /** The cards that the user has opened or closed. Of the others, only the first is open. */
  open: Record<string, boolean>
  /** A card that has just been added, and takes the focus. */
  fresh?: string
}

export const useFolding = create<Folding>(() => ({ open: {} }))

// Every card's rule was made by a form or has passed as a preset, so it has its type's shape.
export function useCards(): Card[] {
  return useSetup((setup) => setup.cards) as Card[]
}

function changeCards(change: SetupEdit): void {
  const { cards } = useSetup.getState()
  // Fixed now, so that a card does not open or close by changing its place.
  useFolding.setState(({ open }) => ({
    open: { ...Object.fromEntries(cards.map(({ id }, index) => [id, index === 0])), ...open },
  }))
  edit(change)
}

export function setOpen(id: string, isOpen: boolean): void {
  useFolding.setState(({ open }) => ({ open: { ...open, [id]: isOpen } }))
}

export function addCard(rule: RuleInput, place?: number): void {
  const id = crypto.randomUUID()
  changeCards({ type: 'addCards', cards: [{ id, rule }], place })
  useFolding.setState(({ open }) => ({
    open: { ...Object.fromEntries(Object.keys(open).map((other) => [other, false])), [id]: true },
    fresh: id,
  }))
}

export function editCard(id: string, fields: Partial<RuleInput>): void {
  const card = useSetup.getState().cards.find((own) => own.id === id)
  if (card) changeCards({ type: 'setRule', id, rule: { ...(card.rule as RuleInput), ...fields } })
}

export function moveCard(id: string, place: number): void {
  changeCards({ type: 'moveCard', id, place })
}

export function deleteCard(id: string): void {
  changeCards({ type: 'deleteCard', id })
  const [lone, another] = useSetup.getState().cards
  if (lone && !another) setOpen(lone.id, true)
}
