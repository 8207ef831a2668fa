import { frameworks } from '../contenders.js'
import { printTable } from '../figures.js'
import { withSubjects } from '../subjects.js'

/** A file belongs to the first part that matches it. */
const PARTS = {
  'Wrapping each middleware':
    /^(?:core\/http\/(?:bind-next|held-work)|express\/handler-promises|(?:express|fastify|koa)\/patches\/.*)$/,
  'Entering and reading the context': /^core\/scope\/(?:current|storage)$/,
  'Events of req, res and the socket': /^core\/http\/(?:message-events|response-end|foreign-scope|patches\/.*)$/,
  'Holding and ending the scope':
    /^core\/(?:http\/(?:exchange|request-hold|pending-work|polled-promises|disconnect)|scope\/(?:lifetime|live-list))$/,
  'Opening the scope, its values and its summary': /./,
}

export default async function breakdown({ sets, warmUp, sampleMs }) {
  const columns = []
  for (const framework of frameworks) {
    const counts = []
    for (let set = 0; set < sets; set++) {
      await withSubjects([{ framework, contender: 'us, store only', stack: 10 }], async ([{ ask }]) => {
        await ask('warmUp', warmUp)
        counts.push(await ask('sample', sampleMs))
      })
    }
    columns.push(perCentByPart(counts))
  }
  const rows = Object.keys(columns[0]).map((part) => [part, ...columns.map((column) => column[part].toFixed(1))])
  printTable('Per cent of all samples, behind ten middlewares and without the header', ['', ...frameworks], rows)
}

function perCentByPart(counts) {
  const total = counts.reduce((sum, each) => sum + each.total, 0)
  const names = Object.keys(PARTS)
  const shares = Object.fromEntries([...names, 'All'].map((name) => [name, 0]))
  for (const [file, samples] of counts.flatMap(({ byFile }) => Object.entries(byFile))) {
    for (const name of [names.find((each) => PARTS[each].test(file)), 'All']) shares[name] += (100 * samples) / total
  }
  if (shares.All === 0) throw new Error('No sample fell to request-scope. Have its built files moved?')
  return shares
}
