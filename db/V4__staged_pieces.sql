-- A table of loans as a cluster's executors write it: one gzip member for each partition. The pieces move to
-- report_piece when their job succeeds, and are deleted however it ends.
create table staged_piece (
    job_id  uuid    not null references job on delete cascade,
    attempt integer not null,
    piece   integer not null,
    bytes   bytea   not null,
    primary key (job_id, attempt, piece)
);

alter table staged_piece alter column bytes set storage external;
