import { build, install } from './steps/prepare.mjs'

install()
build()
