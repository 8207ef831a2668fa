create table refunds as select unnest(array['ada', 'bob']) as tenant;
alter table refunds enable row level security;
create policy own on refunds using (tenant = nullif(current_setting('app.tenant', true), ''));
grant select on refunds to public;
