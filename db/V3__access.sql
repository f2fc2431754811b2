-- Only a key's SHA-256 is kept. A revoked key keeps its row, so that its name is never given again.
create table api_key (
    name                text primary key,
    role                text        not null,
    sha256              text        not null unique,
    requests_per_minute integer,
    created_by          text        not null,
    created_at          timestamptz not null default now(),
    expires_at          timestamptz,
    revoked_at          timestamptz
);

-- Each request to change something, written before the change is made. It outlives its job.
create table audit_entry (
    id         bigint generated always as identity primary key,
    at         timestamptz not null default now(),
    who        text        not null,
    role       text        not null,
    credential text        not null,
    action     text        not null,
    method     text        not null,
    path       text        not null,
    request_id text,
    status     integer,
    job_id     uuid,
    job_status text,
    result_url text
);

create index audit_entry_by_job on audit_entry (job_id) where job_id is not null;

alter table job add column submitted_by text not null default 'local', add column request_id text;
