-- Uploaded tables of transition counts. Each revision holds the whole table as it then stood.
create table count_table (
    name     text    not null,
    revision integer not null,
    -- The span, the states and the warnings, as the API shows them.
    summary  json    not null,
    -- The scheme's options as given, and the rows: month, from, to and count.
    content  json    not null,
    primary key (name, revision)
);
