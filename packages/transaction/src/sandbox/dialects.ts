// What it takes, on each kind of server, to make a savepoint behave like a whole transaction.
import type { Dialect } from '../sql/dialect.js'
import { postgres } from '../sql/postgres.js'

export interface SandboxDialect {
  /** Makes the savepoint read-only. Without it, writes are refused by their text. */
  readonly readOnly?: string
  /** Run at the end of each outermost savepoint, as the server would at a commit. It can fail. */
  readonly checkConstraints?: string
  /** Lists the `name` of each table with a trigger of the app's own that runs at the commit. */
  readonly findDeferredTriggers?: string
  /** Fails as SAVEPOINT does outside a transaction. Without it, that statement does nothing. */
  readonly refuseSavepoint?: string
  /** Whether a checkout can be given settings of its own. */
  readonly restoresSettings: boolean
  /** Whether a transaction's snapshot dates from its first read, and not from its first statement. */
  readonly takesSnapshotAtRead: boolean
}

/**
 * `SET CONSTRAINTS` has no way back to the defaults, so those that start out immediate are named. A name stands for all of
 * its schema's constraints that have it, and to defer by name fails if one of them is not deferrable.
 */
const CHECK_CONSTRAINTS = `do $$ declare names text; begin
  set constraints all immediate;
  set constraints all deferred;
  select string_agg(name, ',') into names from (
    select format('%I.%I', nspname, conname) as name
      from pg_constraint join pg_namespace space on space.oid = connamespace
      where condeferrable and has_schema_privilege(space.oid, 'usage') and not pg_is_other_temp_schema(space.oid)
      group by nspname, conname having not bool_or(condeferred)) immediate;
  if names is not null then execute 'set constraints ' || names || ' immediate'; end if;
end $$`

const onPostgres: SandboxDialect = {
  readOnly: 'set transaction read only',
  checkConstraints: CHECK_CONSTRAINTS,
  findDeferredTriggers: `select lower(relname) as name from pg_trigger join pg_class on pg_class.oid = tgrelid
    where tginitdeferred and not tgisinternal`,
  refuseSavepoint: `do $$ begin raise 'SAVEPOINT can only be used in transaction blocks' using errcode = '25P01'; end $$`,
  restoresSettings: true,
  takesSnapshotAtRead: false,
}

const onMysql: SandboxDialect = { restoresSettings: false, takesSnapshotAtRead: true }

export function sandboxDialectOf(dialect: Dialect): SandboxDialect {
  return dialect === postgres ? onPostgres : onMysql
}
