-- The datasets and models that a key may use; null for all.
alter table api_key
    add column datasets text[],
    add column models   text[];

-- What a job and its result rest on. A limited key sees those that are wholly within its lists.
-- '?' is in no list, and stands for what is not known.
alter table job
    add column datasets text[] not null default '{?}',
    add column models   text[] not null default '{?}';

alter table report
    add column datasets text[] not null default '{?}',
    add column models   text[] not null default '{?}';

-- Older results name their sources in their JSON. It is read as text, since it may hold \u0000.
-- A user's own field of one of these names can only hide a result. '@' is loans given in a request.
update report
set datasets = coalesce(
        (select array_agg(distinct found[1])
         from regexp_matches(content::text, '"(?:dataset|countTable)":"([^"]+)', 'g') as found
         where kind not in ('reserve', 'projection') or strpos(content::text, '"dataset":null') = 0),
        '{@}'),
    models   = array(select distinct found[1]
                     from regexp_matches(content::text, '"(?:model|against)":"([^"@/]+)', 'g') as found)
where kind <> 'reserve-change';

-- A change rests on what its two runs do.
update report change
set (datasets, models) = (
    select coalesce(array_agg(distinct dataset), '{?}'), coalesce(array_agg(distinct model), '{?}')
    from report run, unnest(run.datasets) as dataset, unnest(run.models) as model
    where run.kind = 'reserve' and strpos(change.content::text, run.id::text) > 0)
where kind = 'reserve-change';

update job
set datasets = report.datasets, models = report.models
from report
where report.id = job.id;
