-- Tables of loans that were stored until now may write a number as 1.4E8.
alter table report add column exponents boolean not null default true;
alter table report alter column exponents set default false;

-- Copies of results, for the views below. A result is JSON that may hold \u0000, and its loans are
-- gzipped, so SQL can read neither. Each copy is written with its result and deleted with it. None
-- holds a segment, an attribute or a warning's text.

create table reserve_figures (
    run_id             uuid primary key references reserve_run on delete cascade,
    dataset_revision   integer,
    economy            text             not null,
    macro_revision     integer          not null,
    standard           text             not null,
    loans              bigint           not null,
    amortised_cost     double precision not null,
    modelled           double precision not null,
    adjustment         double precision not null,
    excluded_loans     bigint           not null,
    excluded_balance   double precision not null,
    unfunded_liability double precision,
    warnings           integer          not null
);

create table reserve_pool (
    run_id             uuid             not null references reserve_figures on delete cascade,
    position           integer          not null,
    name               text             not null,
    method             text             not null,
    model              text,
    version            integer,
    loans              bigint           not null,
    balance            double precision not null,
    amortised_cost     double precision not null,
    modelled           double precision not null,
    adjustment         double precision not null,
    allowance          double precision not null,
    excluded_loans     bigint           not null,
    excluded_balance   double precision not null,
    unfunded_liability double precision,
    primary key (run_id, position)
);

-- A few thousand loans to a row, so that repeated texts compress. NaN, and a stage of 0, mean none.
create table reserve_loan_block (
    run_id         uuid               not null references reserve_figures on delete cascade,
    block          integer            not null,
    loan_id        text[]             not null,
    pool           text[]             not null,
    method         text[]             not null,
    state          text[]             not null,
    excluded       text[]             not null,
    stage          integer[]          not null,
    balance        double precision[] not null,
    amortised_cost double precision[] not null,
    modelled       double precision[] not null,
    adjustment     double precision[] not null,
    primary key (run_id, block)
);

create table projection_figures (
    projection_id     uuid primary key references report on delete cascade deferrable initially deferred,
    dataset           text,
    dataset_revision  integer,
    as_of             date,
    model             text    not null,
    version           integer not null,
    economy           text    not null,
    macro_revision    integer not null,
    scenario          text,
    scenario_revision integer,
    states            text[]  not null,
    warnings          integer not null
);

-- The arrays follow the projection's states.
create table projection_step (
    projection_id       uuid               not null references projection_figures on delete cascade,
    step                integer            not null,
    month               date,
    loans               double precision[] not null,
    balance             double precision[] not null,
    defaulted_loans     double precision,
    defaulted_balance   double precision,
    prepaid_loans       double precision,
    prepaid_balance     double precision,
    scheduled_principal double precision,
    interest            double precision,
    cpr                 double precision,
    cdr                 double precision,
    primary key (projection_id, step)
);

-- The transitions of a dataset's latest revision, an element for each cell of each month's matrix.
create table roll_count (
    revision_id bigint primary key references dataset_revision on delete cascade,
    month       date[]   not null,
    from_state  text[]   not null,
    to_state    text[]   not null,
    loans       bigint[] not null
);

-- What an earlier release stored, until the service has copied it.
create view uncopied_result as
select 'reserve' as kind, id::text as name, created_at from reserve_run
where not exists (select from reserve_figures where run_id = id)
union all
select 'projection', id::text, created_at from report
where kind = 'projection' and not exists (select from projection_figures where projection_id = id)
union all
select 'dataset', d.name, r.created_at
from dataset d join dataset_revision r on r.dataset_id = d.id and r.revision = d.revision
where not exists (select from roll_count where revision_id = r.id);

-- Makes the views for analysts if they are not there, and returns their schema. The service calls it
-- at each start, alone in a transaction. It is no part of the migration, because a role that may not
-- create a schema must still start. The views are promised: a later one may only add columns, last.
--
-- Money is numeric, so that round(sum(allowance), 2) works. Eight places keep the sum of a million
-- loans far within a cent of their run's figure.
create function make_result_views() returns text
language plpgsql as $$
declare
    tables  text := current_schema();
    results text := replace(tables || '_results', 'public_results', 'rollcast_results');
    note    text;
begin
    perform pg_advisory_xact_lock(hashtextextended('result views', 0));
    if to_regnamespace(quote_ident(results)) is null then
        execute format('create schema %I', results);
    elsif to_regclass(format('%I.pending', results)) is not null then
        return results;
    end if;
    perform set_config('search_path', format('%I, %I', results, tables), true);

    create view reserve_runs as
    select r.id as run_id, r.dataset, (r.as_of || '-01')::date as as_of, r.status,
           r.status = 'booked' and not exists (
               select from reserve_run later
               where later.dataset_id = r.dataset_id and later.status = 'booked' and later.as_of > r.as_of) as latest_booked,
           r.simulated, f.standard, r.method, r.model, r.version as model_version, f.loans,
           round(r.balance::numeric, 8) as balance,
           round(f.amortised_cost::numeric, 8) as amortised_cost,
           round(f.modelled::numeric, 8) as modelled,
           round(f.adjustment::numeric, 8) as adjustment,
           round(r.allowance::numeric, 8) as allowance,
           round(f.unfunded_liability::numeric, 8) as unfunded_liability,
           f.excluded_loans,
           round(f.excluded_balance::numeric, 8) as excluded_balance,
           f.warnings, f.dataset_revision, f.economy, f.macro_revision,
           r.note, r.created_by, r.created_at, r.approved_by, r.approved_at
    from reserve_run r join reserve_figures f on f.run_id = r.id;
    comment on view reserve_runs is 'A row for each measurement of the allowance, drafts included.';

    create view reserve_pools as
    select r.run_id, r.dataset, r.as_of, r.status, r.latest_booked,
           p.name as pool, p.method, p.model, p.version as model_version, p.loans,
           round(p.balance::numeric, 8) as balance,
           round(p.amortised_cost::numeric, 8) as amortised_cost,
           round(p.modelled::numeric, 8) as modelled,
           round(p.adjustment::numeric, 8) as adjustment,
           round(p.allowance::numeric, 8) as allowance,
           round(p.unfunded_liability::numeric, 8) as unfunded_liability,
           p.excluded_loans,
           round(p.excluded_balance::numeric, 8) as excluded_balance
    from reserve_runs r join reserve_pool p using (run_id);
    comment on view reserve_pools is 'A row for each pool of each run. A run''s pools sum to the run.';

    create view loan_allowances as
    select r.run_id, r.dataset, r.as_of, r.status, r.latest_booked,
           l.loan_id, l.pool, l.method, l.state, nullif(l.stage, 0) as stage,
           case when l.excluded is null then round(nullif(l.balance, 'NaN')::numeric, 8) end as balance,
           round(nullif(l.amortised_cost, 'NaN')::numeric, 8) as amortised_cost,
           round(nullif(l.modelled, 'NaN')::numeric, 8) as modelled,
           round(nullif(l.adjustment, 'NaN')::numeric, 8) as adjustment,
           round(nullif(l.modelled + l.adjustment, 'NaN')::numeric, 8) as allowance,
           l.excluded,
           case when l.excluded is not null then round(nullif(l.balance, 'NaN')::numeric, 8) end as excluded_balance
    from reserve_runs r
    join reserve_loan_block b using (run_id)
    cross join unnest(b.loan_id, b.pool, b.method, b.state, b.excluded, b.stage,
                      b.balance, b.amortised_cost, b.modelled, b.adjustment)
        as l (loan_id, pool, method, state, excluded, stage, balance, amortised_cost, modelled, adjustment);
    comment on view loan_allowances is 'A row for each loan on the book in each run. A run''s loans sum to the run.';

    create view projections as
    select p.projection_id, p.dataset, p.as_of, p.model, p.version as model_version, p.scenario, p.scenario_revision,
           p.warnings, p.dataset_revision, p.economy, p.macro_revision, r.created_at
    from projection_figures p join report r on r.id = p.projection_id;
    comment on view projections is 'A row for each stored projection of a portfolio.';

    create view projection_months as
    select projection_id, step, month, defaulted_loans,
           round(defaulted_balance::numeric, 8) as defaulted_balance,
           prepaid_loans,
           round(prepaid_balance::numeric, 8) as prepaid_balance,
           round(scheduled_principal::numeric, 8) as scheduled_principal,
           round(interest::numeric, 8) as interest,
           cpr, cdr
    from projection_step;
    comment on view projection_months is 'A row for each step of each projection, with what is expected to happen in it.';

    create view projection_states as
    select s.projection_id, s.step, s.month, e.state, nullif(e.loans, 'NaN') as expected_loans,
           round(nullif(e.balance, 'NaN')::numeric, 8) as expected_balance
    from projection_step s
    join projection_figures p using (projection_id)
    cross join unnest(p.states, s.loans, s.balance) as e (state, loans, balance);
    comment on view projection_states is 'A row for each state at the end of each step of each projection.';

    create view roll_rates as
    select d.name as dataset, d.revision as dataset_revision, d.simulated, e.from_month, e.from_state, e.to_state, e.moved,
           (sum(e.moved) over started)::bigint as started,
           e.moved / (sum(e.moved) over started)::double precision as rate
    from dataset d
    join dataset_revision r on r.dataset_id = d.id and r.revision = d.revision
    join roll_count c on c.revision_id = r.id
    cross join unnest(c.month, c.from_state, c.to_state, c.loans) as e (from_month, from_state, to_state, moved)
    window started as (partition by d.name, e.from_month, e.from_state);
    comment on view roll_rates is 'The observed moves between the usual nine states, by month, in each dataset''s latest revision.';

    create view pending as select kind, name from uncopied_result;
    comment on view pending is 'What an earlier release stored, and the other views do not show yet. Usually empty.';

    -- A column means the same in every view that has it.
    for note in
        select format('comment on column %I.%I is %L', table_name, column_name, meaning)
        from information_schema.columns
        join (values
            ('run_id', 'The run, as in GET /reserves/{id}.'),
            ('dataset', 'The dataset''s name; null for loans given in a request.'),
            ('as_of', 'The month whose closing book was read, as its first day.'),
            ('status', 'draft, booked or superseded.'),
            ('latest_booked', 'Whether the run is the one booked for its dataset''s latest month.'),
            ('simulated', 'Whether it rests on simulated data, as the demo does.'),
            ('standard', 'cecl or ifrs9.'),
            ('method', 'How the allowance was measured, such as expected-loss or warm.'),
            ('model', 'The transition model''s name; null for a pool that needs none.'),
            ('model_version', 'The model''s version.'),
            ('loans', 'The number of loans measured.'),
            ('balance', 'The unpaid principal measured, in currency units.'),
            ('amortised_cost', 'What the ledger carries it at, in currency units.'),
            ('modelled', 'The allowance before adjustments, weighted over the scenarios, in currency units.'),
            ('adjustment', 'The qualitative adjustments, in currency units.'),
            ('allowance', 'modelled plus adjustment, in currency units.'),
            ('unfunded_liability', 'The loss expected on undrawn credit, in currency units. No part of allowance.'),
            ('excluded_loans', 'The number of loans on the book that could not be measured.'),
            ('excluded_balance', 'The last known balance of what could not be measured, in currency units.'),
            ('excluded', 'Why the loan could not be measured; null if it was.'),
            ('warnings', 'How many warnings the result has. Read them in the API or the console.'),
            ('dataset_revision', 'The dataset''s revision.'),
            ('economy', 'The set of macro series.'),
            ('macro_revision', 'The revision of the macro series.'),
            ('note', 'Its author''s note.'),
            ('created_by', 'Who asked for it.'),
            ('created_at', 'When it was stored.'),
            ('approved_by', 'Who booked it; null for a draft.'),
            ('approved_at', 'When it was booked; null for a draft.'),
            ('pool', 'The pool''s name.'),
            ('loan_id', 'The loan''s id, as on the tape.'),
            ('state', 'CURRENT, D30 and so on, as the model names them.'),
            ('stage', '1, 2 or 3 under IFRS 9; else null.'),
            ('projection_id', 'The projection, as in GET /projections/{id}.'),
            ('scenario', 'The scenario''s name; null for none.'),
            ('scenario_revision', 'The scenario''s revision.'),
            ('step', 'Months since as_of, or quarters for a quarterly model. Step 0 is the opening book.'),
            ('month', 'The month in which the step ends, as its first day.'),
            ('defaulted_loans', 'The expected number of new defaults in the step.'),
            ('defaulted_balance', 'Their balance, in currency units.'),
            ('prepaid_loans', 'The expected number of early payoffs in the step.'),
            ('prepaid_balance', 'Their balance, in currency units.'),
            ('scheduled_principal', 'Principal repaid on schedule in the step, in currency units.'),
            ('interest', 'Interest received in the step, in currency units.'),
            ('cpr', 'The annual rate of prepayment, by balance, as a fraction.'),
            ('cdr', 'The annual rate of default, by balance, as a fraction.'),
            ('expected_loans', 'The expected number of loans in the state.'),
            ('expected_balance', 'Their balance, in currency units. For PREPAID and DEFAULT, all that has left that way.'),
            ('from_month', 'The month in which the loans were in from_state, as its first day.'),
            ('from_state', 'The state that the loans were in.'),
            ('to_state', 'Their state on the next tape.'),
            ('moved', 'The number of loans that made this move.'),
            ('started', 'The number of loans in from_state whose next state is known.'),
            ('rate', 'moved over started, as a fraction.'),
            ('kind', 'reserve, projection or dataset.'),
            ('name', 'The result''s id, or the dataset''s name.')
        ) as meanings (name, meaning) on name = column_name
        where table_schema = results
    loop
        execute note;
    end loop;
    return results;
end
$$;

revoke all on function make_result_views from public;
