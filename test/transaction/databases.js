// How each database is made to fail. `open(url)` is a connection of the test's own, which sees only what is committed.
import mysql2 from 'mysql2/promise'
import pg from 'pg'

export const postgres = {
  name: 'postgres',
  async open(url) {
    const client = new pg.Client(url)
    await client.connect()
    return { query: async (text) => (await client.query(text)).rows, close: () => client.end() }
  },
  schema: [
    'drop table if exists notes, locks',
    'create table notes (text text primary key)',
    'create table locks as select id, 0 as n from generate_series(1, 50) id',
    `create or replace function add_note(text) returns int language sql as 'insert into notes values ($1) returning 1'`,
    `create or replace function add_through(text) returns int language sql as 'select add_note($1)'`,
    // A commit waits for this lock, if the transaction has added the note 'hold'.
    `create or replace function hold() returns trigger language plpgsql
       as 'begin perform pg_advisory_xact_lock(1); return null; end'`,
    `create constraint trigger hold after insert on notes deferrable initially deferred
       for each row when (new.text = 'hold') execute function hold()`,
  ],
  ownId: 'select pg_backend_pid() as id',
  kill: (id) => `select pg_terminate_backend(${id}, 5000)`,
  session: (id) => `select pid from pg_stat_activity where pid = ${id}`,
  slowWrite: (seconds) => `insert into notes select 'slow' from pg_sleep(${seconds})`,
  serverTimeout: ['set local statement_timeout = 20', 'select 1 from pg_sleep(5)', 'set local statement_timeout = 0'],
  beforeDeadlock: "set local deadlock_timeout = '10ms'",
  blockCommits: ['select pg_advisory_lock(1)'],
  unblockCommits: ['select pg_advisory_unlock(1)'],
  waiting: "select pid as id from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()",
  sleeping: "select pid from pg_stat_activity where wait_event = 'PgSleep' and datname = current_database()",
  openTransactions: "select pid from pg_stat_activity where state like 'idle in%' and datname = current_database()",
}

export const mariadb = {
  name: 'mariadb',
  async open(url) {
    const connection = await mysql2.createConnection(url)
    await connection.query('set lock_wait_timeout = 2')
    return { query: async (text) => (await connection.query(text))[0], close: () => connection.end() }
  },
  schema: [
    'drop table if exists notes, locks',
    'create table notes (text varchar(50) primary key)',
    'create table locks (id int primary key) select seq as id, 0 as n from seq_1_to_50',
    'create or replace function add_note(t text) returns int begin insert into notes values (t); return 1; end',
    'create or replace function add_through(t text) returns int return add_note(t)',
  ],
  ownId: 'select connection_id() as id',
  kill: (id) => `kill ${id}`,
  session: (id) => `select id from information_schema.processlist where id = ${id}`,
  slowWrite: (seconds) => `insert into notes select 'slow' from dual where sleep(${seconds}) = 0`,
  serverTimeout: [
    "set statement max_statement_time = 0.02 for insert into notes select 'slow' from dual where sleep(5) = 0",
  ],
  beforeDeadlock: 'do 0',
  blockCommits: ['backup stage start', 'backup stage block_commit'],
  unblockCommits: ['backup stage end'],
  waiting: `select id from information_schema.processlist where id <> connection_id()
    and (state like 'Waiting for%lock' or (info like 'update locks%' and time_ms > 20))`,
  sleeping: "select id from information_schema.processlist where state = 'User sleep'",
  // This fails after two seconds if any transaction still has the tables open.
  openTransactions: 'alter table notes comment "free"',
}

export const mysql = {
  ...mariadb,
  name: 'mysql',
  schema: [
    'drop table if exists notes, locks',
    'create table notes (text varchar(50) primary key)',
    'create table locks (id int primary key, n int default 0)',
    `insert into locks (id) values ${Array.from({ length: 50 }, (_, index) => `(${index + 1})`)}`,
    'drop function if exists add_through',
    'create function add_through(t text) returns int return add_note(t)',
    'drop function if exists add_note',
    'create function add_note(t text) returns int begin insert into notes values (t); return 1; end',
  ],
  // Its time limit is for reads only.
  serverTimeout: ['select /*+ max_execution_time(20) */ 1 from locks where sleep(0.1) = 0'],
  blockCommits: ['flush tables with read lock'],
  unblockCommits: ['unlock tables'],
  waiting: `select id from information_schema.processlist where state like 'Waiting for%lock'
    union select processlist_id from performance_schema.data_lock_waits
    join performance_schema.threads on thread_id = requesting_thread_id`,
}
