import { defineConfig } from '@playwright/test'

// The project's name tells the fixture which host to start. The first of NAMESAKE_TEST_HOSTS runs the whole suite, and the
// other only its own tests and the few that are marked @both.
const [, second] = process.env.NAMESAKE_TEST_HOSTS?.split(',') ?? []

function testsOf(name: string, other: string) {
  return { name, grepInvert: new RegExp(`@${other}`), grep: name === second ? new RegExp(`@${name}|@both`) : undefined }
}

export default defineConfig({
  testDir: 'test/e2e',
  outputDir: 'test-results/e2e',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: { actionTimeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  // Two desktop windows would share the display's focus and clipboard.
  projects: [{ ...testsOf('electron', 'browser'), workers: 1 }, testsOf('browser', 'electron')],
})
