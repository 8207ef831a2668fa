// Pgpool-II in front of a primary and a streaming standby.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { vi } from 'vitest'
import { freePort } from './free-port.js'
import { query } from './postgres.js'
import { findInstalled, startStandby, unprivilegedIn } from './postgres-installed.js'
import { startPostgres } from './postgres-server.js'

/** Starts a primary and its standby. A commit returns only when the standby shows it, so no test waits for a lag. */
export async function startReplicated() {
  const programs = findInstalled('pg_basebackup')
  const primary = await startPostgres(programs)
  const primaryUrl = `${primary.url}/postgres`
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'request-scope-standby-')), await freePort()]
  const postgresFlags = ['-h', '127.0.0.1', '-k', '', '-c', 'fsync=off']
  const stopStandby = await startStandby(programs, primaryUrl, { folder, port, postgresFlags })

  await query(primaryUrl, "alter system set synchronous_standby_names = '*'")
  await query(primaryUrl, 'alter system set synchronous_commit = remote_apply')
  await query(primaryUrl, 'select pg_reload_conf()')
  const isInSync = async () => (await query(primaryUrl, "select from pg_stat_replication where sync_state = 'sync'"))[0]
  await vi.waitUntil(isInSync, { timeout: 10_000 })

  async function stop() {
    await stopStandby()
    await primary.stop()
    rmSync(folder, { recursive: true })
  }
  return { primaryUrl, standbyUrl: withPort(primaryUrl, port), stop }
}

/** Starts Pgpool-II, which sends every read that it may to the standby. `settings` are further lines of its configuration. */
export async function startPgpool({ primaryUrl, standbyUrl }, settings = '') {
  const { username, password } = new URL(primaryUrl)
  const [folder, port] = [mkdtempSync(join(tmpdir(), 'request-scope-pgpool-')), await freePort()]
  const backend = (index, url, weight) => [
    `backend_hostname${index} = '127.0.0.1'`,
    `backend_port${index} = ${new URL(url).port}`,
    `backend_weight${index} = ${weight}`,
    `backend_flag${index} = 'DISALLOW_TO_FAILOVER'`,
  ]
  const lines = [
    "backend_clustering_mode = 'streaming_replication'",
    'load_balance_mode = on',
    ...backend(0, primaryUrl, 0),
    ...backend(1, standbyUrl, 1),
    "listen_addresses = '127.0.0.1'",
    `port = ${port}`,
    "pcp_listen_addresses = ''",
    ...['socket_dir', 'pcp_socket_dir', 'wd_ipc_socket_dir', 'logdir'].map((name) => `${name} = '${folder}'`),
    `pid_file_name = '${folder}/pid'`,
    "pool_passwd = ''",
    'allow_clear_text_frontend_auth = on',
    `sr_check_user = '${username}'`,
    `sr_check_password = '${password}'`,
    'num_init_children = 16',
    settings,
  ]
  writeFileSync(join(folder, 'pgpool.conf'), `${lines.join('\n')}\n`)
  writeFileSync(join(folder, 'pcp.conf'), '')
  const files = ['-f', join(folder, 'pgpool.conf'), '-F', join(folder, 'pcp.conf')]
  const env = { PATH: `${process.env.PATH}:/usr/sbin` }
  const pgpool = spawn('pgpool', ['--dont-detach', ...files], { ...unprivilegedIn(folder), env, stdio: 'ignore' })
  const exited = once(pgpool, 'exit')
  async function stop() {
    // Unlike SIGKILL, this lets it end its children and free its shared memory.
    pgpool.kill('SIGINT')
    await exited
    rmSync(folder, { recursive: true })
  }
  const url = withPort(primaryUrl, port)
  try {
    await vi.waitFor(() => query(url, 'select 1'), { timeout: 10_000 })
  } catch (error) {
    await stop()
    throw error
  }
  return { url, stop }
}

const withPort = (url, port) => Object.assign(new URL(url), { port }).href
