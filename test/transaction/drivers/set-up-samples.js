import { transform } from 'sucrase'
import { readSamples } from '../../support/samples.js'

const PAGE = 'docs/databases.md'
const AsyncFunction = (async () => {}).constructor

/**
 * Runs the sample of docs/databases.md that has `text` in it, and resolves with its top-level constants. `names` has what it
 * takes for granted, and `modules` has the imports that cannot be resolved from here.
 */
export async function runSetUp(text, { url, names = {}, modules = {} }) {
  const { code } = [...readSamples(PAGE), ...readSamples(PAGE, 'js')].find((sample) => sample.code.includes(text))
  const imported = {}
  for (const [, name] of code.matchAll(/^import .* from '(.*)'$/gm))
    imported[name] = { __esModule: true, ...(modules[name] ?? (await import(/* @vite-ignore */ name))) }
  const constants = Array.from(code.matchAll(/^const (\w+)/gm), ([, name]) => name)
  const body = `${transform(code, { transforms: ['typescript', 'imports'] }).code}\nreturn { ${constants} }`
  const given = { process: { env: { DATABASE_URL: url } }, require: (name) => imported[name], ...names }
  return new AsyncFunction(...Object.keys(given), body)(...Object.values(given))
}
