// The code samples in the docs.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'sucrase'
import { root } from './commands.js'

/** The blocks of one language on a page. A block whose first line is like `// scope.ts` has that as its `file`. */
export function readSamples(page, language = 'ts') {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(
    new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\``, 'gm'),
  )
  return Array.from(blocks, ([, code]) => ({ code, file: /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] }))
}

/** Runs the sample that has `text` in it. `names` has what it imports, and what it takes for granted. */
export function runSample(page, text, names) {
  return runCode(readSamples(page).find((sample) => sample.code.includes(text)).code, names)
}

/** Runs a file of examples/recipes. `names` has what it imports. */
export function loadRecipe(file, names) {
  return runCode(readFileSync(join(root, 'examples/recipes', file), 'utf8'), names)
}

/** Returns what the code exports. */
function runCode(code, names) {
  const exported = code.match(/(?<=^export (?:const|function|class) )\w+/gm) ?? []
  const body = transform(code.replace(/^import .*\n|^export /gm, ''), { transforms: ['typescript'] }).code
  return new Function(...Object.keys(names), `${body}\nreturn { ${exported} }`)(...Object.values(names))
}
