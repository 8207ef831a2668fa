// The machine's own PostgreSQL programs, run on a folder and a port of ours.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const DEBIAN = '/usr/lib/postgresql'
const NOBODY = 65_534

/** The folder with the server's programs and any `others`, if there is one. Debian keeps its own off the PATH. */
export function findInstalled(...others) {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((version) => join(DEBIAN, version, 'bin'))]
  return folders.find((folder) =>
    ['initdb', 'postgres', ...others].every((program) => existsSync(join(folder, program))),
  )
}

/** The options that spawn a server in `folder`. PostgreSQL refuses to run as root, so root gives the folder away. */
export function unprivilegedIn(folder) {
  if (process.getuid?.() !== 0) return { cwd: folder }
  chownSync(folder, NOBODY, NOBODY)
  return { cwd: folder, uid: NOBODY, gid: NOBODY }
}

/** Resolves with a function that stops the server. */
export function startInstalled(programs, { folder, port, password, initdbFlags, postgresFlags }) {
  const options = unprivilegedIn(folder)
  writeFileSync(join(folder, 'password'), password)
  const own = ['--username=postgres', '--auth=password', '--pwfile=password', '--no-locale']
  execFileSync(join(programs, 'initdb'), ['-D', 'data', ...own, ...initdbFlags], options)
  return serve(programs, port, postgresFlags, options)
}

/** Starts a streaming standby of the server at `primaryUrl`. Resolves with a function that stops it. */
export function startStandby(programs, primaryUrl, { folder, port, postgresFlags }) {
  const options = unprivilegedIn(folder)
  const flags = ['--write-recovery-conf', '--checkpoint=fast', '--no-sync']
  execFileSync(join(programs, 'pg_basebackup'), ['-D', 'data', '-d', primaryUrl, ...flags], options)
  return serve(programs, port, postgresFlags, options)
}

async function serve(programs, port, postgresFlags, options) {
  const server = spawn(join(programs, 'postgres'), ['-D', 'data', '-p', String(port), ...postgresFlags], options)
  const closed = once(server, 'close')
  await new Promise((resolve, reject) => {
    let log = ''
    server.stderr.on('data', function read(chunk) {
      log += chunk
      if (!/ready to accept (read.only )?connections/.test(log)) return
      server.stderr.off('data', read).resume()
      resolve()
    })
    closed.then(() => reject(new Error(`PostgreSQL in ${programs} did not start:\n${log}`)), reject)
  })
  return async () => {
    server.kill('SIGINT')
    await closed
  }
}
