import type { CollisionDetection, SensorInstance, SensorProps } from '@dnd-kit/core'
import type { PointerEvent as ReactPointerEvent } from 'react'

/** Ranks the places by how near each would leave the card to where it is held. Centres mislead when heights differ. */
export const nearestPlace: CollisionDetection = ({ active, collisionRect, droppableRects }) => {
  const own = droppableRects.get(active.id)
  if (!own) return []
  return [...droppableRects]
    .map(([id, { top, bottom }]) => {
      const landsAt = top > own.top ? bottom - own.height : top
      return { id, data: { value: Math.abs(landsAt - collisionRect.top) } }
    })
    .sort((a, b) => a.data.value - b.data.value)
}

/** Follows the pointer from a card's grip. The library's own sensor swallows all clicks for a while after a drop. */
export class GripSensor implements SensorInstance {
  static activators = [
    {
      eventName: 'onPointerDown' as const,
      handler: ({ isPrimary, button }: ReactPointerEvent): boolean => isPrimary && button === 0,
    },
  ]

  autoScrollEnabled = true

  constructor({ event, onStart, onMove, onEnd, onCancel }: SensorProps<object>) {
    if (!(event instanceof PointerEvent && event.target instanceof Element)) return
    const drag = new AbortController()
    const { signal } = drag
    function finish(tell: () => void): void {
      drag.abort()
      tell()
    }
    // So that the release is no click on what lies under it.
    event.target.setPointerCapture(event.pointerId)
    window.addEventListener('pointermove', ({ x, y }) => onMove({ x, y }), { signal })
    window.addEventListener('pointerup', () => finish(onEnd), { signal })
    window.addEventListener('pointercancel', () => finish(onCancel), { signal })
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && finish(onCancel), { signal })
    onStart({ x: event.x, y: event.y })
  }
}
