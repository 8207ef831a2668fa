// The machine's own PostgreSQL programs, run on a folder and a port of ours.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const DEBIAN = '/usr/lib/postgresql'
const NOBODY = 65_534

/** The folder with the server's programs, if there is one. Debian keeps its own off the PATH. */
export function findInstalled() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((version) => join(DEBIAN, version, 'bin'))]
  return folders.find((folder) => ['initdb', 'postgres'].every((program) => existsSync(join(folder, program))))
}

/** Resolves with a function that stops the server. */
export async function startInstalled(programs, { folder, port, password, initdbFlags, postgresFlags }) {
  const options = { cwd: folder }
  if (process.getuid?.() === 0) {
    // PostgreSQL refuses to run as root.
    Object.assign(options, { uid: NOBODY, gid: NOBODY })
    chownSync(folder, NOBODY, NOBODY)
  }
  writeFileSync(join(folder, 'password'), password)
  const own = ['--username=postgres', '--auth=password', '--pwfile=password', '--no-locale']
  execFileSync(join(programs, 'initdb'), ['-D', 'data', ...own, ...initdbFlags], options)

  const server = spawn(join(programs, 'postgres'), ['-D', 'data', '-p', String(port), ...postgresFlags], options)
  const closed = once(server, 'close')
  await new Promise((resolve, reject) => {
    let log = ''
    server.stderr.on('data', function read(chunk) {
      log += chunk
      if (!log.includes('ready to accept connections')) return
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
