alter table job
    -- Runs that ended because they lost the database.
    add column interruptions integer not null default 0,
    -- What an earlier run found that the job needs, and the next one waits for.
    add column memory_bytes  bigint  not null default 0;
