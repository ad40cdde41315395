// The least that any tool must do: read the names of a folder and of its subfolders.
const { readdirSync } = require('node:fs')

function count(folder) {
  return readdirSync(folder, { withFileTypes: true }).reduce(
    (sum, entry) => sum + (entry.isDirectory() ? count(`${folder}/${entry.name}`) : 1),
    0,
  )
}

console.log(count(process.argv[2]))
