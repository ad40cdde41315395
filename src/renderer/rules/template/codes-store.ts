import { create } from 'zustand'

/** Whether tokens are shown as they are written. One choice for all cards, which lasts until the window closes. */
export const useCodes = create(() => ({ showsCodes: false }))
