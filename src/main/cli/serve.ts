import { type Command, InvalidArgumentError } from 'commander'
import { count } from './choosing-options'
import { print } from './terminal'

interface Flags {
  port: number
  open: boolean
  preset?: string
}

const EXAMPLES = `
Examples:
  namesake serve Photos
  namesake serve --port 8700 --no-open --preset tidy.json`

function port(text: string): number {
  if (count(text) > 65_535) throw new InvalidArgumentError('It must be at most 65535.')
  return count(text)
}

async function serve(paths: string[], flags: Flags): Promise<void> {
  const { startServer } = await import('../serve/server')
  const { openInBrowser } = await import('../serve/browser')
  const server = await startServer(flags.port, { paths, preset: flags.preset })
  print([`Namesake is at ${server.url}`, 'Whoever has this address can rename your files. Press Ctrl+C to stop.'])
  if (flags.open) openInBrowser(server.url)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => server.stop())
}

export function serveCommand(command: Command): void {
  command
    .argument('[path...]', 'folders and files to start with')
    .option('--preset <name|file>', 'rules to start with')
    .option('--port <n>', 'the port; 0 takes a free one', port, 0)
    .option('--no-open', 'only print the address')
    .addHelpText('after', EXAMPLES)
    .action(serve)
}
