// What the tests of the option `settings` share: a table under row-level security, and scopes that act as a tenant.
import { createKey, runInScope, tryGetScope } from '@request-scope/core'
import { startTestScope } from '@request-scope/core/testing'
import { beforeEach } from 'vitest'
import { query } from '../../support/postgres.js'

export const wanted = createKey('settings')
export const settings = (scope) => scope.get(wanted) ?? {}

/** Gives each test a scope that has no settings, since a statement outside any scope is refused. */
export function useTestScope() {
  beforeEach(() => {
    const test = startTestScope()
    return () => test.end()
  })
}

/** Runs `fn` in a scope of its own, or in a branch, for which `settings` returns `values`. */
export function withSettings(values, fn) {
  async function run(scope) {
    scope.set(wanted, values)
    return await fn()
  }
  return tryGetScope()?.branch('as another', run) ?? runInScope(run)
}

export const as = (tenant, fn) => withSettings(tenant ? { role: 'tenant_user', 'app.tenant': tenant } : {}, fn)

/** Gives a row whose `who` is like `tenant_user:ada`, or NOBODY. */
export const WHO = "select concat(current_user, ':', current_setting('app.tenant', true)) as who"
export const NOBODY = 'postgres:'

export const createTables = (url) =>
  query(
    url,
    `do $$ begin create role tenant_user; exception when duplicate_object or unique_violation then null; end $$;
     drop table if exists items, checks;
     create table items (tenant text default current_setting('app.tenant', true), text text);
     alter table items enable row level security;
     create policy own on items using (tenant = current_setting('app.tenant', true));
     create table checks (who text);
     grant all on items, checks to tenant_user;
     create or replace function note_check() returns trigger language plpgsql as $$ begin
       if new.text = 'deferred, bad' then raise 'refused at commit'; end if;
       insert into checks ${WHO}; return null;
     end $$;
     create constraint trigger at_commit after insert on items deferrable initially deferred
       for each row when (new.text like 'deferred%') execute function note_check();
     create or replace procedure add_item(own text, commits boolean) language plpgsql as $$ begin
       if commits then commit; end if;
       insert into items (text) values (own);
     end $$`,
  )

export const storedItems = async (url) =>
  (await query(url, "select concat(tenant, ':', text) as item from items")).map(({ item }) => item).sort()
