-- The owner runs this. The service logs in as notes_app, which owns nothing, so the policy binds it.
do $$ begin
  create role notes_app login password 'for-this-example-only';
exception when duplicate_object or unique_violation then null;
end $$;

create table if not exists tenants (name text primary key);
create table if not exists notes (
  id int generated always as identity,
  tenant text not null default current_setting('app.tenant') references tenants,
  shared_with text references tenants,
  text text not null
);

alter table notes enable row level security;
drop policy if exists own on notes;
create policy own on notes
  using (current_setting('app.tenant', true) in (tenant, shared_with))
  with check (current_setting('app.tenant', true) = tenant);

grant select on tenants to notes_app;
grant select, insert on notes to notes_app;
