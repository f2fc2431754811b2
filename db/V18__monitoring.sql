-- A model's grades on a dataset, month by month. They follow from what else is stored, and are worked
-- out again when the stamp, which names the revisions and the alias's last move, no longer matches.
create table monitoring (
    model      text    not null,
    dataset_id integer not null references dataset on delete cascade,
    stamp      text    not null,
    grades     json    not null,
    primary key (model, dataset_id)
);
