// Loaded in front of a command, to print its peak memory in megabytes as its last line.
process.on('exit', () => require('node:fs').writeSync(1, `\n${process.resourceUsage().maxRSS / 1024}`))
