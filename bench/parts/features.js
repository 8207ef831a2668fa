import { fileURLToPath } from 'node:url'
import { build } from 'rolldown'
import generatePrisma from '../../test/support/prisma/generate.js'
import { SCHEMA } from '../database-tasks.js'
import { libraryNames, PRISMA_CLIENT, ROWS } from '../features/orms.js'
import { pairedRatio, printTable, quantile } from '../figures.js'
import { withMariadb } from '../mariadb.js'
import { withPostgres } from '../postgres.js'
import { inTurn, withSubjects } from '../subjects.js'

const BATCH_MS = 20
const SIZES = { short: 'short', rows: '10,000 rows', parameters: '10,000 parameters' }
const NOTES = `create table notes (text text primary key); insert into notes select generate_series(1, ${ROWS})`
const NOTES_ON_MARIADB = `create table notes (text varchar(10) primary key) select seq as text from seq_1_to_${ROWS}`

/** Each is a file in features/, which runs in two processes. It has rows, and each row has a variant for each column. */
const FEATURES = [
  ...libraryNames.map((name) => ({
    file: 'orms',
    name,
    rows: Object.fromEntries(
      ['query', 'transaction'].map((kind) => [
        `${name}, a ${kind}`,
        Object.keys(SIZES).map((size) => `${kind} ${size}`),
      ]),
    ),
  })),
  { file: 'outgoing', rows: { 'A call by fetch': ['fetch'], 'A call by node:http': ['node:http'] } },
  { file: 'request-transaction', rows: { 'A request under requestTransaction': ['request'] } },
  {
    file: 'values',
    rows: {
      'A scope with 20 calls of memoize, 5 distinct': ['memoize'],
      'An export of 3 values and its restore': ['export'],
    },
  },
]

export default async function features(effort) {
  await buildPrismaClient()
  const table = []
  await withServers(async (servers) => {
    for (const { rows, ...feature } of FEATURES) {
      const samples = await measure({ ...feature, ...servers }, Object.values(rows).flat(), effort)
      for (const [title, variants] of Object.entries(rows)) {
        table.push([title, ...Object.keys(SIZES).flatMap((_, column) => toCells(samples.get(variants[column])))])
      }
    }
  })
  const header = Object.values(SIZES).flatMap((size) => [`${size}: ours, theirs`, 'ratio'])
  printTable('CPU with us and of the same work without us, µs', ['', ...header], table)
}

function toCells(pair) {
  if (!pair) return ['', '']
  const medians = pair.map((samples) => quantile(samples, 0.5))
  return [medians.map((median) => median.toFixed(median < 100 ? 1 : 0)).join(', '), pairedRatio(...pair)]
}

/** Prisma generates TypeScript, which Node 20 cannot load. */
async function buildPrismaClient() {
  await generatePrisma()
  await build({
    input: fileURLToPath(new URL('../index.js', PRISMA_CLIENT)),
    external: /^@prisma\//,
    platform: 'node',
    output: { file: fileURLToPath(PRISMA_CLIENT) },
  })
}

function withServers(use) {
  return withMariadb(NOTES_ON_MARIADB, (mariadbUrl) =>
    withPostgres(`${SCHEMA}; ${NOTES}`, (url) =>
      withSubjects([{ framework: 'fastify', contender: 'none' }], async ([{ ask }]) =>
        use({ url, mariadbUrl, origin: `http://127.0.0.1:${await ask('listen')}` }),
      ),
    ),
  )
}

/** For each variant, our samples and theirs. */
async function measure(feature, variants, { sets, rounds, warmUp }) {
  const samples = new Map(variants.map((name) => [name, [[], []]]))
  const settings = [true, false].map((isOurs) => ({ feature: { ...feature, isOurs } }))
  for (let set = 0; set < sets; set++) {
    await withSubjects(settings, async (subjects) => {
      for (const name of variants) {
        // A large statement spends its time in loops, which V8 compiles at once.
        const isLarge = /rows|parameters/.test(name)
        for (const { ask } of subjects) {
          await ask('select', name)
          await (isLarge ? ask('batch', warmUp.ms / 10) : ask('warmUp', warmUp))
        }
        for (let round = 0; round < rounds; round++) {
          for (const [index, { ask }] of inTurn(subjects, round)) {
            samples.get(name)[index].push(await ask('batch', BATCH_MS))
          }
        }
      }
    })
  }
  return samples
}
