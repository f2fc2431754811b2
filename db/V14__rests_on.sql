-- The stored things that a job looked up as it was planned, such as {"model agency","scenario bust"}.
-- Its result, or the version that it trained, rests on the same. '?' is not known yet: the service
-- reads it from an earlier release's JSON as it starts, and before it deletes anything.
alter table job add column rests_on text[] not null default '{?}';
alter table report add column rests_on text[] not null default '{?}';
alter table model_version add column rests_on text[] not null default '{?}';

create index job_rests_on on job using gin (rests_on);
create index report_rests_on on report using gin (rests_on);
create index model_version_rests_on on model_version using gin (rests_on);
