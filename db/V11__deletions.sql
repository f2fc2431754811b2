-- A macro revision is an import, or the withdrawal of an earlier one.
alter table macro_revision add column withdrew integer;

-- Later imports that gave the very same edition. It stays in force while any of them does.
alter table macro_series add column repeated_in integer[] not null default '{}';

-- Instances keep versions in memory by name and number, so a deleted model's numbers are never given again.
create table deleted_model (
    model        text primary key,
    last_version integer not null
);

-- Set on an alias's latest move when the alias is removed. Its moves stay in each version's lineage.
alter table alias_move add column removed boolean not null default false;
