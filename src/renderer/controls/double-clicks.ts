const ACTS = 'button, [role^=menuitem], label:has([type=checkbox]), [type=checkbox]'

/**
 * Many people double-click everything. The second click would land on whatever has come to lie under the pointer, so it
 * does nothing, except on a button that is marked `data-repeats`.
 */
export function ignoreSecondClicks(): void {
  function ignore(event: MouseEvent): void {
    const control = event.detail > 1 && event.target instanceof Element ? event.target.closest(ACTS) : null
    if (!control || control.hasAttribute('data-repeats')) return
    event.preventDefault()
    event.stopPropagation()
  }
  window.addEventListener('click', ignore, { capture: true })
}
