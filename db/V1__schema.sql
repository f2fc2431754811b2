-- Months are stored as the date of their first day.

-- Jobs ---------------------------------------------------------------------------------------------

create table job (
    id          uuid primary key,
    position    bigint generated always as identity unique,
    kind        text not null,
    -- Jobs in one lane run one at a time, in the order they were asked for.
    lane        text,
    -- SHA-256 of the request, to tell a retry from a reused Idempotency-Key.
    fingerprint text not null,
    work        json not null,
    status      text not null check (status in ('QUEUED', 'RUNNING', 'SUCCEEDED', 'FAILED', 'CANCELLED')),
    progress    double precision not null,
    step        text not null,
    -- Only the latest attempt may finish the job.
    attempt     integer not null,
    lost_runs   integer not null,
    result_url  text,
    error       json,
    created_at  timestamptz not null,
    started_at  timestamptz,
    ended_at    timestamptz
);

create index job_open on job (lane, position) where status in ('QUEUED', 'RUNNING');

-- Files that wait for a worker, in pieces of 1 MiB, each a zlib stream. They are deleted when their job ends.
create table upload_piece (
    job_id uuid    not null references job on delete cascade deferrable initially deferred,
    file   integer not null,
    piece  integer not null,
    bytes  bytea   not null,
    primary key (job_id, file, piece)
);

alter table upload_piece alter column bytes set storage external;

-- db-scheduler's queue, with the columns that it requires.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);

create index scheduled_tasks_due on scheduled_tasks (execution_time);

-- A projection, a scoring run or a validation, under the id of the job that made it.
create table report (
    id         uuid primary key,
    kind       text        not null,
    content    json        not null,
    created_at timestamptz not null
);

create index report_newest on report (kind, created_at desc);

-- A report's table of loans: one gzipped CSV file, in pieces.
create table report_piece (
    report_id uuid    not null references report on delete cascade deferrable initially deferred,
    piece     integer not null,
    bytes     bytea   not null,
    primary key (report_id, piece)
);

alter table report_piece alter column bytes set storage external;

-- Loans --------------------------------------------------------------------------------------------

create table dataset (
    id          integer generated always as identity primary key,
    name        text    not null unique,
    step_months integer not null check (step_months in (1, 3)),
    economy     text    not null,
    simulated   boolean not null,
    mapping     json,
    revision    integer not null
);

create table dataset_revision (
    id          bigint generated always as identity primary key,
    dataset_id  integer     not null references dataset on delete cascade,
    revision    integer     not null,
    -- The imports, by their revision numbers, that make up this revision.
    imports     integer[]   not null,
    -- For each file of an import, SHA-256 of its bytes with its mapping, and with its month alone.
    files       text[]      not null,
    summary     json        not null,
    report      json        not null,
    created_at  timestamptz not null,
    unique (dataset_id, revision)
);

create table rejected_row (
    dataset_id  integer not null references dataset on delete cascade,
    revision    integer not null,
    position    integer not null,
    file        text    not null,
    line        bigint  not null,
    column_name text,
    reason      text    not null,
    text        text    not null,
    primary key (dataset_id, revision, position)
);

-- One row for a run of a loan's consecutive months from one import. A run ends at a gap, at an exit
-- and where a scalar column changes. An array shorter than the run repeats its last element. A row
-- with no first_month is the loan's origination record. There is no foreign key, because checking
-- one for each row would slow COPY; a dataset's rows are deleted with it.
create table loan_segment (
    dataset_id          integer          not null,
    loan_id             text collate "C" not null,
    revision            integer          not null,
    first_month         date,
    length              smallint         not null,
    event_rows          boolean          not null,
    exit                text,
    exit_code           text,
    disposal            jsonb,
    attributes          jsonb,

    months_delinquent   smallint[],
    days_past_due       smallint[],
    reo                 boolean[],
    balance             double precision[],
    deferred_balance    double precision[],
    interest_rate       double precision[],
    loan_age            smallint[],
    current_ltv         double precision[],
    modified            boolean[],
    forbearance         boolean[],
    ever_delinquent     boolean[],
    loss                double precision[],

    original_balance    double precision,
    original_rate       double precision,
    origination_month   date,
    first_payment_month date,
    maturity_month      date,
    term_months         smallint,
    credit_score        smallint,
    original_ltv        double precision,
    cltv                double precision,
    dti                 double precision,
    mortgage_insurance  double precision,
    units               smallint,
    borrowers           smallint,
    first_time_buyer    boolean,
    prepayment_penalty  boolean,
    interest_only       boolean,
    property_state      text,
    msa                 text,
    zip                 text,
    purpose             text,
    occupancy           text,
    property_type       text,
    channel             text,
    seller              text
) with (toast_tuple_target = 8160); -- balances barely compress, so do not try until a row outgrows a page

create index loan_segment_by_loan on loan_segment (dataset_id, loan_id, revision);

-- Each dataset's latest revision, one row a loan-month, for people who write SQL.
create view loan_month as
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
       s.revision
from dataset d
join dataset_revision r on r.dataset_id = d.id and r.revision = d.revision
join loan_segment s on s.dataset_id = d.id and s.revision = any (r.imports)
cross join generate_series(1, s.length) as i
cross join lateral (select (s.first_month + make_interval(months => (i - 1) * d.step_months))::date as month) m
order by d.name, s.loan_id, m.month, s.revision desc;

-- The economy --------------------------------------------------------------------------------------

create table macro_revision (
    id          bigint generated always as identity primary key,
    economy     text        not null,
    revision    integer     not null,
    -- Each metro area's divisions, where this import listed them.
    divisions   json        not null,
    report      json        not null,
    created_at  timestamptz not null,
    unique (economy, revision)
);

-- A series as its file gave it; NaN marks a gap. Editions are merged when they are read.
create table macro_series (
    economy      text               not null,
    revision     integer            not null,
    position     integer            not null,
    name         text               not null,
    region       text               not null,
    source       text               not null,
    step_months  integer            not null,
    first_month  date               not null,
    observations double precision[] not null,
    primary key (economy, revision, position),
    foreign key (economy, revision) references macro_revision (economy, revision)
);

create table scenario (
    id       bigint generated always as identity primary key,
    name     text    not null,
    revision integer not null,
    content  json    not null,
    unique (name, revision)
);

-- Models -------------------------------------------------------------------------------------------

create table model_version (
    id             bigint generated always as identity primary key,
    model          text    not null,
    version        integer not null,
    family         text    not null,
    dataset_id     integer references dataset,
    format_version integer not null,
    description    json    not null,
    parameters     json    not null,
    unique (model, version)
);

-- Every move of an alias. The latest move says where it points.
create table alias_move (
    id       bigint generated always as identity primary key,
    model    text        not null,
    alias    text        not null,
    version  integer     not null,
    reason   text,
    moved_by text        not null,
    moved_at timestamptz not null,
    foreign key (model, version) references model_version (model, version)
);

create index alias_move_latest on alias_move (model, alias, id desc);

-- Attributes that a model should not use, by their names' letters and digits in lower case.
create table protected_attribute (
    name      text primary key,
    marked_by text,
    marked_at timestamptz not null default now()
);

insert into protected_attribute (name)
values ('race'), ('ethnicity'), ('sex'), ('gender'), ('age'), ('religion'), ('nationalorigin'), ('maritalstatus');

-- Which version each validation report judged, and how.
create table validation (
    id         uuid primary key references report on delete cascade deferrable initially deferred,
    model      text        not null,
    version    integer     not null,
    dataset    text        not null,
    sample     text        not null,
    verdict    text        not null,
    created_at timestamptz not null,
    foreign key (model, version) references model_version (model, version)
);

create index validation_of_version on validation (model, version, created_at desc);

-- Reserves -----------------------------------------------------------------------------------------

create table severity_version (
    id         bigint generated always as identity primary key,
    name       text    not null,
    version    integer not null,
    dataset_id integer not null references dataset,
    content    json    not null,
    unique (name, version)
);

-- The headline of each reserve run, whose full result is the report with the same id.
create table reserve_run (
    id         uuid primary key references report deferrable initially deferred,
    dataset_id integer references dataset,
    dataset    text,
    as_of      text             not null,
    model      text             not null,
    version    integer          not null,
    method     text             not null,
    balance    double precision not null,
    allowance  double precision not null,
    note       text,
    created_at timestamptz      not null
);
