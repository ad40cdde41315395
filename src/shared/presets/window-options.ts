import type { Choosing, Doing, Ordering } from '../base/settings'
import type { PresetOptions } from './preset'

interface Settings {
  choosing: Choosing
  ordering: Ordering
  doing: Doing
}

/** The parts of a window's setup that a preset's options change. */
export function changedBy(
  { companions, sort, onConflict, onInvalid }: PresetOptions,
  { choosing, ordering, doing }: Settings,
): Partial<Settings> {
  return {
    ...(companions !== undefined && companions !== choosing.companions && { choosing: { ...choosing, companions } }),
    ...(sort && sort !== ordering.sort && { ordering: { ...ordering, sort } }),
    ...((onConflict || onInvalid) && {
      doing: { ...doing, onConflict: onConflict ?? doing.onConflict, onInvalid: onInvalid ?? doing.onInvalid },
    }),
  }
}

/** The options that make the command line do what a window does. An order given by dragging cannot be kept. */
export function optionsOf({ choosing, ordering: { sort }, doing }: Settings): PresetOptions {
  return {
    companions: choosing.companions || undefined,
    sort: sort === 'name' || sort === 'given' ? undefined : sort,
    onConflict: doing.onConflict === 'stop' ? undefined : doing.onConflict,
    onInvalid: doing.onInvalid,
  }
}
