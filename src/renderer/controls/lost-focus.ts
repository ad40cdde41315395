const LAYERS = '[role=dialog], [role=menu]'
/** Where the focus can rest, the best first. A further Enter does no harm on any of them. */
const RESTING_PLACES = ['[role=grid]', '.starter input', '.add-rule', '[role=dialog]']

/** For the page and each layer above it, bottom up: the control that had the focus last, and all that lay around it. */
const trails = new Map<Element, HTMLElement[]>()

function trailOf(element: HTMLElement | null): HTMLElement[] {
  return element ? [element, ...trailOf(element.parentElement)] : []
}

function remember(control: HTMLElement): HTMLElement[] {
  const [own, trail] = [control.closest(LAYERS) ?? document.body, trailOf(control)]
  for (const layer of trails.keys()) if (layer === own || !layer.isConnected) trails.delete(layer)
  trails.set(own, trail)
  return trail
}

function isUsable(element: Element | null | undefined): boolean {
  return Boolean(element?.isConnected && element !== document.body && !element.matches(':disabled'))
}

/** The control itself if it is still there, or else the resting place that is nearest to where it was. */
function successorOf(trail: readonly HTMLElement[]): HTMLElement | undefined {
  if (isUsable(trail[0])) return trail[0]
  for (const around of trail.filter(({ isConnected }) => isConnected)) {
    for (const selector of RESTING_PLACES) {
      const place = around.querySelector<HTMLElement>(selector) ?? (around.matches(selector) ? around : undefined)
      if (isUsable(place)) return place
    }
  }
  return undefined
}

function restore(): void {
  if (isUsable(document.activeElement)) return
  const open = [...trails].filter(([layer]) => layer.isConnected)
  successorOf(open.at(-1)?.[1] ?? [document.body])?.focus({ preventScroll: true })
}

/** When the focused control is removed or disabled, and nothing else takes the focus, this finds it a place. */
export function catchLostFocus(): void {
  let focused: HTMLElement | undefined
  // A frame later, so that whatever means to take the focus comes first.
  const observer = new MutationObserver(() => isUsable(focused) || requestAnimationFrame(restore))
  window.addEventListener('focusin', ({ target }) => {
    if (!(target instanceof HTMLElement)) return
    focused = target
    // A click opens a menu without giving its button the focus.
    const opener = document.getElementById(target.closest('[role=menu]')?.getAttribute('aria-labelledby') ?? '')
    if (opener) remember(opener)
    const trail = remember(target)
    // Not the whole page, whose rows change at every key.
    observer.disconnect()
    for (const around of trail) observer.observe(around, { childList: true, attributeFilter: ['disabled'] })
  })
}
