import fs from 'node:fs'
import { join, resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { _electron as electron } from '@playwright/test'
import { HOME, SCRATCH, tree } from './files.mjs'
import { FOUR_RULES, median, report } from './timing.mjs'

// A quick typist's pace. At the large sizes each key so finds the last one's conflict check still running.
const KEY_MILLISECONDS = 150
const PASTE_MILLISECONDS = 500
const EXAMPLE = '0000001 Rome (1)'

async function open(count) {
  const preset = join(SCRATCH, 'four-rules.json')
  fs.writeFileSync(preset, JSON.stringify({ version: 1, rules: FOUR_RULES }))
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const args = [resolve('.'), ...flags, tree(count, count / 500), '--preset', preset]
  const app = await electron.launch({
    executablePath: process.env.NAMESAKE_TEST_ELECTRON,
    args,
    env: { ...process.env, NAMESAKE_HOME: HOME },
  })
  const page = await app.firstWindow()
  page.setDefaultTimeout(300_000)
  const settled = () =>
    page.getByRole('button', { name: `Rename ${count.toLocaleString('en')} files`, disabled: false }).waitFor()
  const startedAt = performance.now()
  await page.getByRole('button', { name: 'List the files inside them' }).click()
  await page.getByText('rome 1-0000001.jpg').waitFor()
  const firstRows = performance.now() - startedAt
  await settled()
  return { app, page, settled, firstRows, ready: performance.now() - startedAt }
}

/** From the key's event to the frame after the one in which the first row has its new name. */
async function keystroke(page, turn) {
  const isAdding = turn % 2 === 0
  await page.evaluate(
    (wanted) => {
      window.measured = new Promise((done) => {
        let pressedAt
        addEventListener(
          'keydown',
          ({ timeStamp }) => {
            pressedAt = timeStamp
          },
          { once: true, capture: true },
        )
        const table = document.querySelector('.files')
        const observer = new MutationObserver(() => {
          if (table.querySelector('.arrow + .name').textContent !== wanted) return
          observer.disconnect()
          requestAnimationFrame(() => window.setTimeout(() => done(performance.now() - pressedAt)))
        })
        observer.observe(table, { subtree: true, characterData: true, childList: true })
      })
    },
    `rome 1${isAdding ? 'x' : ''}-0000001.jpg`,
  )
  await page.keyboard.press(isAdding ? 'x' : 'Backspace')
  const time = await page.evaluate(() => window.measured)
  await setTimeout(KEY_MILLISECONDS)
  return time
}

async function measure(count, edits) {
  const { app, page, settled, firstRows, ready } = await open(count)
  // The first rule, so that every key reruns all four.
  await page.getByLabel('Replacement').click()
  await page.keyboard.press('End')
  const [times, memory] = [[], []]
  for (let turn = 0; turn < edits; turn++) {
    times.push(await keystroke(page, turn))
    if (turn % 20 < 19) continue
    await settled()
    memory.push(await app.evaluate(() => process.memoryUsage.rss() / 2 ** 20))
  }
  const peak = await app.evaluate(() => process.resourceUsage().maxRSS / 1024)
  await page.getByRole('grid').press('End')
  await page.getByText(`rome 500-${String(count).padStart(7, '0')}.jpg`).waitFor()
  await app.close()
  return { time: median(times), slowest: Math.max(...times), memory, peak, firstRows, ready }
}

/** From Enter after a typed name until the offer is drawn. Three are typed, and three put in whole, which gives no head start. */
async function offer(count) {
  const { app, page, settled } = await open(count)
  const times = []
  for (let turn = 0; turn < 6; turn++) {
    await page.locator('.files .arrow + .name').first().dblclick()
    const field = page.getByLabel(/^New name for/)
    if (turn < 3) await field.pressSequentially(EXAMPLE, { delay: KEY_MILLISECONDS })
    else {
      await setTimeout(PASTE_MILLISECONDS)
      await field.evaluate((input, name) => Object.assign(input, { value: name }), `${EXAMPLE}.jpg`)
    }
    await page.evaluate(() => {
      window.measured = new Promise((done) =>
        addEventListener(
          'keydown',
          ({ timeStamp }) => {
            const check = () =>
              document.querySelector('.offered') ? done(performance.now() - timeStamp) : requestAnimationFrame(check)
            check()
          },
          { once: true, capture: true },
        ),
      )
    })
    await page.keyboard.press('Enter')
    times.push(await page.evaluate(() => window.measured))
    await page.keyboard.press('Escape')
    await page.getByRole('button', { name: 'Undo an edit' }).click()
    await page.locator('.offered').first().waitFor({ state: 'detached' })
    await settled()
  }
  await app.close()
  return { time: median(times.slice(0, 3)), first: times[0], pasted: median(times.slice(3)) }
}

export async function example() {
  if (!process.env.NAMESAKE_TEST_ELECTRON) return console.log('| Offer | needs Electron and a display | | | |')
  const [small, large] = [await offer(10_000), await offer(1_000_000)]
  report('Typed name to offer, 10,000 files', small.time, 'the limit', 300, 1)
  report('The first such offer after a start', small.first, 'the limit', 300, 1)
  report('With no head start for the learner', small.pasted, 'the limit', 300, 1)
  report('Typed name to offer, 1,000,000 files', large.time, '10,000 files', small.time, 2)
  report('The same with no head start', large.pasted, '10,000 files', small.pasted, 2)
}

export async function typing() {
  if (!process.env.NAMESAKE_TEST_ELECTRON) return console.log('| Keystroke | needs Electron and a display | | | |')
  const [small, medium, large] = [await measure(1000, 40), await measure(200_000, 40), await measure(1_000_000, 200)]
  report('Keystroke to rows, 200,000 files', medium.time, '1,000 files', small.time, 2)
  report('Keystroke to rows, 1,000,000 files', large.time, '1,000 files', small.time, 2)
  report('The slowest of those 200 keystrokes', large.slowest, 'the slowest with 1,000', small.slowest)
  report('First rows of 1,000,000 in the window', large.firstRows, 'ready to rename', large.ready)
  report("Peak memory of the window's workspace, 1,000,000", large.peak, 'the limit', 1024, 1, 'MB')
  report(
    'Its memory over edits 101 to 200',
    median(large.memory.slice(5)),
    'edits 1 to 100',
    median(large.memory.slice(0, 5)),
    1.1,
    'MB',
  )
}
