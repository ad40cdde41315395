import { Argument, type Command } from 'commander'
import { print } from './terminal'

const SHELLS = ['bash', 'zsh', 'fish'] as const

const EXAMPLES = `
Examples:
  source <(namesake completion bash)     in ~/.bashrc
  source <(namesake completion zsh)      in ~/.zshrc, after compinit
  namesake completion fish > ~/.config/fish/completions/namesake.fish`

function bash(commands: readonly Command[]): string[] {
  const cases = commands.flatMap((command) => [
    ...command.options.flatMap(({ long, argChoices }) =>
      argChoices ? `    "${command.name()} ${long}") words="${argChoices.join(' ')}" ;;` : [],
    ),
    `    "${command.name()} "*) [[ $word == -* ]] && words="${command.options.map(({ long }) => long).join(' ')} --help" ;;`,
  ])
  return [
    '_namesake() {',
    `  local word=\${COMP_WORDS[COMP_CWORD]} words=`,
    `  if ((COMP_CWORD == 1)); then words="${commands.map((command) => command.name()).join(' ')}"; else case "\${COMP_WORDS[1]} \${COMP_WORDS[COMP_CWORD - 1]}" in`,
    ...cases,
    '  esac; fi',
    '  COMPREPLY=($(compgen -W "$words" -- "$word"))',
    '}',
    'complete -o default -F _namesake namesake',
  ]
}

function fish(commands: readonly Command[]): string[] {
  const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`
  return commands.flatMap((command) => [
    `complete -c namesake -f -n __fish_use_subcommand -a ${command.name()} -d ${quoted(command.description())}`,
    ...command.options.map(({ long = '', required, argChoices, description }) => {
      const value = argChoices ? ` -x -a ${quoted(argChoices.join(' '))}` : required ? ' -r' : ''
      return `complete -c namesake -n '__fish_seen_subcommand_from ${command.name()}' -l ${long.slice(2)}${value} -d ${quoted(description)}`
    }),
  ])
}

export function completionCommand(command: Command): void {
  command
    .addArgument(new Argument('<shell>', 'the shell').choices(SHELLS))
    .addHelpText('after', EXAMPLES)
    .action((shell: (typeof SHELLS)[number]) => {
      const commands = command.parent?.commands ?? []
      print(
        shell === 'fish'
          ? fish(commands)
          : [...(shell === 'zsh' ? ['autoload -U +X bashcompinit && bashcompinit'] : []), ...bash(commands)],
      )
    })
}
