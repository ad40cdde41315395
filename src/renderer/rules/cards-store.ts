import { arrayMove } from '@dnd-kit/sortable'
import { create } from 'zustand'
import type { RuleInput } from '../../shared/rules/registry'
import { changeSetup, useSetup } from '../connection/setup-store'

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

function changeCards(change: (cards: Card[]) => Card[]): void {
  const cards = useSetup.getState().cards as Card[]
  // Fixed now, so that a card does not open or close by changing its place.
  useFolding.setState(({ open }) => ({
    open: { ...Object.fromEntries(cards.map(({ id }, index) => [id, index === 0])), ...open },
  }))
  changeSetup({ cards: change(cards) })
}

export function setOpen(id: string, isOpen: boolean): void {
  useFolding.setState(({ open }) => ({ open: { ...open, [id]: isOpen } }))
}

export function addCard(rule: RuleInput, position = Number.POSITIVE_INFINITY): void {
  const id = crypto.randomUUID()
  changeCards((cards) => [...cards.slice(0, position), { id, rule }, ...cards.slice(position)])
  useFolding.setState(({ open }) => ({
    open: { ...Object.fromEntries(Object.keys(open).map((other) => [other, false])), [id]: true },
    fresh: id,
  }))
}

export function editCard(id: string, fields: Partial<RuleInput>): void {
  changeCards((cards) =>
    cards.map((card) => (card.id === id ? { id, rule: { ...card.rule, ...fields } as RuleInput } : card)),
  )
}

export function moveCard(from: number, to: number): void {
  changeCards((cards) => arrayMove(cards, from, to))
}

export function deleteCard(id: string): void {
  changeCards((cards) => cards.filter((card) => card.id !== id))
  const [lone, another] = useSetup.getState().cards
  if (lone && !another) setOpen(lone.id, true)
}
