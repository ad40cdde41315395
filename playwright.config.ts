import { defineConfig } from '@playwright/test'

// One suite for both hosts. The project's name tells the fixture which to start.
export default defineConfig({
  testDir: 'test/e2e',
  outputDir: 'test-results/e2e',
  // One for each host. Two desktop windows would share the display's focus and clipboard.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'electron', workers: 1, grepInvert: /@browser/ },
    { name: 'browser', workers: 1, grepInvert: /@electron/ },
  ],
})
