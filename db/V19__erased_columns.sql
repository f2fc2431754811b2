-- The columns that an admin has erased from a dataset, which later imports leave out.
create table erased_column (
    dataset_id integer     not null references dataset on delete cascade,
    name       text        not null,
    erased_by  text        not null,
    erased_at  timestamptz not null default now(),
    primary key (dataset_id, name)
);
