import { type RefObject, useLayoutEffect } from 'react'

/** Makes a field in a row as tall as its text. It grows over the rows below, or those above where the table ends. */
export function fitField(field: HTMLTextAreaElement): void {
  const [row, table] = [field.closest('[role=row]'), field.closest('[role=grid]')]
  if (!row || !table) return
  Object.assign(field.style, { height: '', translate: '' })
  field.style.height = `${field.scrollHeight + field.offsetHeight - field.clientHeight}px`
  const end = Math.max(table.getBoundingClientRect().top + table.clientHeight, row.getBoundingClientRect().bottom)
  field.style.translate = `0 ${Math.min(0, end - field.getBoundingClientRect().bottom)}px`
}

/** Fits the field anew when its table is scrolled, or when that or its cell changes size. */
export function useFitting(ref: RefObject<HTMLTextAreaElement | null>): void {
  useLayoutEffect(() => {
    const field = ref.current
    const table = field?.closest('[role=grid]')
    if (!field?.parentElement || !table) return
    const fit = (): void => fitField(field)
    const observer = new ResizeObserver(fit)
    for (const observed of [table, field.parentElement]) observer.observe(observed)
    table.addEventListener('scroll', fit)
    return () => {
      observer.disconnect()
      table.removeEventListener('scroll', fit)
    }
  }, [ref])
}
