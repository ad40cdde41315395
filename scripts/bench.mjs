import { findElectron, hasDisplay } from './steps/electron.mjs'
import { build, install } from './steps/prepare.mjs'
import { findOnPath, run } from './steps/tools.mjs'

install()
build()
const xvfb = hasDisplay() || !findOnPath('xvfb-run') ? [] : ['xvfb-run', '-a', '-s', '-screen 0 1600x1000x24 -noreset']
const env = { ...process.env, NAMESAKE_TEST_ELECTRON: ((hasDisplay() || xvfb.length > 0) && findElectron()) || '' }
process.exitCode = run([...xvfb, process.execPath, 'test/bench/main.mjs', ...process.argv.slice(2)], { env }) ? 0 : 1
