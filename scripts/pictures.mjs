import { build, install } from './steps/prepare.mjs'
import { run, tool } from './steps/tools.mjs'

install()
build()
// The pictures of the README and the guide are taken from the built window, by the helpers of the end-to-end tests.
process.env.NAMESAKE_PICTURES = 'assets'
process.exitCode = run([...tool('playwright', '@playwright/test'), 'test', 'pictures', '--project', 'browser']) ? 0 : 1
