-- A dataset's thresholds for its controls, and whether a failed one needs a waiver.
alter table dataset add column policy json;

-- The policy's thresholds when a run was measured; and, from its approval, the outcome of the
-- controls on governance and the waivers that were given.
alter table reserve_run
    add column thresholds json,
    add column governance json,
    add column waivers    json;

-- The months of which an import hides every earlier import's records, as 12 * year + month - 1.
alter table dataset_revision add column replaced_months integer[];

create or replace view loan_month as
select distinct on (d.name, s.loan_id, m.month)
       d.name as dataset,
       s.loan_id,
       m.month,
       s.months_delinquent[least(i, cardinality(s.months_delinquent))] as months_delinquent,
       s.days_past_due[least(i, cardinality(s.days_past_due))] as days_past_due,
       s.reo[least(i, cardinality(s.reo))] as reo,
       s.balance[least(i, cardinality(s.balance))] as balance,
       s.interest_rate[least(i, cardinality(s.interest_rate))] as interest_rate,
       s.loan_age[least(i, cardinality(s.loan_age))] as loan_age,
       s.current_ltv[least(i, cardinality(s.current_ltv))] as current_ltv,
       s.modified[least(i, cardinality(s.modified))] as modified,
       s.forbearance[least(i, cardinality(s.forbearance))] as forbearance,
       case when i = s.length then s.exit end as exit,
       m.revision
from dataset d
join dataset_revision r on r.dataset_id = d.id and r.revision = d.revision
join loan_segment s on s.dataset_id = d.id
cross join generate_series(1, s.length) as i
cross join lateral (
    select (s.first_month + make_interval(months => (i - 1) * d.step_months))::date as month,
           coalesce(s.imports[i], s.revision) as revision) m
where m.revision = any (r.imports)
  and not exists (
    select from dataset_revision later
    where later.dataset_id = d.id and later.replaced_months is not null
      and later.revision > m.revision and later.revision = any (r.imports)
      and (12 * extract(year from m.month) + extract(month from m.month) - 1)::int = any (later.replaced_months))
order by d.name, s.loan_id, m.month, m.revision desc;
