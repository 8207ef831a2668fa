// 20,000 polls of 100 KB are four times what the server's heap can hold.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import '../support/built.js'
import { clientOf, head } from '../support/sockets.js'

const POLLS = 20_000
const CLIENTS = 50

/** Resolves with a function that collects the server's garbage, and asks for its figures. */
async function dropPolls(name, style) {
  const execArgv = ['--max-old-space-size=512', '--expose-gc']
  const server = fork(join(import.meta.dirname, 'fixtures/long-poll-server.js'), [name, style], { execArgv })
  onTestFinished(() => server.kill('SIGKILL'))
  const crashed = once(server, 'exit').then((how) => Promise.reject(new Error(`The server ended with ${how}.`)))
  const nextMessage = () => Promise.race([crashed, once(server, 'message').then(([message]) => message)])
  const { open } = clientOf(await nextMessage())
  async function client() {
    for (let count = 0; count < POLLS / CLIENTS; count++) {
      const poll = await open(head())
      // A reset leaves no port in TIME_WAIT.
      await poll.until(/\./).then(poll.reset)
    }
  }
  await Promise.race([crashed, Promise.all(Array.from({ length: CLIENTS }, client))])
  return () => server.send('figures') && nextMessage()
}

describe.for(['Express 5', 'Koa 3', 'Fastify 5'])('%s', (name) => {
  it('collects dropped long polls, and logs each', async () => {
    const ask = await dropPolls(name, 'plain')
    await vi.waitFor(async () => expect(await ask()).toMatchObject({ live: 0, ended: POLLS }), 30_000)
  })

  it('ends the oldest of those that cannot be collected, with a warning', async () => {
    const { live, ended, warnings } = await (await dropPolls(name, 'pinned'))()
    expect([live + ended, warnings]).toEqual([POLLS, ['WARN_MANY_DISCONNECTS']])
    expect(live).toBeGreaterThanOrEqual(1000)
  })
})

it('stops retaining the values of dropped polls that have left a timer behind', async () => {
  const ask = await dropPolls('Fastify 5', 'retained')
  await vi.waitFor(async () => expect(await ask()).toMatchObject({ live: 0, ended: POLLS }), 30_000)
})
