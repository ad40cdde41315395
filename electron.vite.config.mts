import react from '@vitejs/plugin-react'
import { defineConfig } from 'electron-vite'
import type { Plugin } from 'vite'

// Radix sets styles inline. The socket is for `namesake serve`.
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'"

// Left out in development, where hot reload needs an inline script.
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
}

// The targets reach back to Electron 25, the oldest that the tests run on.
export default defineConfig({
  main: {
    build: {
      target: 'node18',
      rolldownOptions: {
        input: {
          desktop: 'src/main/desktop/main.ts',
          cli: 'src/main/cli/main.ts',
          sequences: 'src/shared/sequences/index.ts',
        },
        external: ['original-fs', 'bufferutil', 'utf-8-validate'],
        // All in one folder, so that `__dirname` is the same in every chunk.
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: { build: { target: 'node18', rolldownOptions: { input: { preload: 'src/main/desktop/preload.ts' } } } },
  renderer: {
    plugins: [react(), contentSecurityPolicy],
    build: { target: 'chrome114', minify: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
  },
})
