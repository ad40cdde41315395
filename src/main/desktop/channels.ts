/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  message: 'namesake:message',
  closed: 'namesake:closed',
  pick: 'namesake:pick',
  show: 'namesake:show',
  action: 'namesake:action',
} as const
