import { createServer } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { requestScope } from '@request-scope/express'
import compression from 'compression'
import session from 'express-session'
import onFinished from 'on-finished'
import { Passport } from 'passport'
import { Strategy } from 'passport-local'
import { describe, expect, it } from 'vitest'
import { marking, sharedPool, whose } from '../support/probe.js'
import { head, listen } from '../support/sockets.js'
import { targetsOf } from '../support/targets.js'
import { allEnded } from '../support/waiting.js'

describe.for(targetsOf('express'))('$name', ({ framework: express }) => {
  it('keeps requests apart through express-session and passport, whose callbacks come from a shared pool', async () => {
    const pool = sharedPool(2)
    const store = new session.MemoryStore()
    const { get, set } = store
    store.get = (id, done) => get.call(store, id, (...result) => pool(() => done(...result)))
    store.set = (id, data, done) => set.call(store, id, data, () => pool(done))
    const passport = new Passport().use(new Strategy((name, _password, done) => pool(() => done(null, name))))
    passport.serializeUser((name, done) => done(null, name))
    passport.deserializeUser((name, done) => pool(() => done(null, name)))

    const answer = (req, res) => res.send(`${req.user} ${whose()}`)
    const app = express().use(requestScope(marking), express.json())
    app.use(session({ store, secret: 'test', resave: false, saveUninitialized: false }), passport.session())
    app.post('/:name', passport.authenticate('local'), answer).get('/:name', answer)
    const { ask } = await listen(createServer(app))

    const logIn = (username) =>
      ask(`/${username}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ username, password: 'x' }),
      })
    const logins = await Promise.all(['a', 'b'].map(logIn))
    const visits = await Promise.all(
      logins.map(({ headers }, index) => ask(`/${index}`, { headers: { cookie: headers['set-cookie'] } })),
    )
    expect([...logins, ...visits].map(({ text }) => text)).toEqual(['a /a', 'b /b', 'a /0', 'b /1'])
  })

  it.for(['before', 'after'])('leaves compression and on-finished as they are, mounted %s us', async (place) => {
    const seen = []
    const both = [compression({ threshold: 0 }), requestScope(marking)]
    const app = express().use(place === 'before' ? both : both.reverse())
    app.use((_req, res) => {
      onFinished(res, () => seen.push(whose()))
      res.type('text').write('x'.repeat(1 << 20))
      res.once('drain', () => res.end(whose()))
    })
    const client = await (await listen(createServer(app))).open()
    const chunks = []
    client.socket.on('data', (chunk) => chunks.push(chunk))
    client.send(head('GET /a', { 'accept-encoding': 'gzip' }).replace('HTTP/1.1', 'HTTP/1.0'))
    await client.closed.then(allEnded)

    const response = Buffer.concat(chunks)
    expect(`${gunzipSync(response.subarray(response.indexOf('\r\n\r\n') + 4))}`.slice(1 << 20)).toBe('/a')
    expect(seen).toEqual(['/a'])
  })
})
