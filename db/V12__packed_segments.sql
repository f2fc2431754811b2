-- A lender's own columns are packed as typed bytes. Rows from before keep theirs as JSON until they
-- are compacted, under a new name, so that an instance of an earlier release fails rather than reads
-- loans without them.
alter table loan_segment rename column attributes to text_attributes;

-- Compaction joins the segments of consecutive imports. "imports" then holds each record's import,
-- and "revision" the first record's.
alter table loan_segment
    add column packed_attributes bytea,
    add column imports           integer[];

-- The revision up to which a dataset's segments have been joined.
create table dataset_compaction (
    dataset_id integer primary key references dataset on delete cascade,
    revision   integer not null
);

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
order by d.name, s.loan_id, m.month, m.revision desc;

-- A segment's own columns in either form, as {"name": ["value", ...]} with "" for a missing value.
-- Write attributes(s) or s.attributes. AttributeTable documents the bytes.
create function attributes(segment loan_segment) returns jsonb
language plpgsql immutable parallel safe as $$
declare
    packed bytea := segment.packed_attributes;
    result jsonb := '{}';
    at     integer := 4;
    names  text[];
    texts  text[];
    cells  text[];
    width  integer;
    count  integer;
    size   integer;
    cell   bigint;
begin
    if packed is null then
        return segment.text_attributes;
    end if;
    -- The names are read as a column of texts with no cells.
    for place in 0 .. get_byte(packed, 0) + 256 * get_byte(packed, 1) loop
        if place = 0 then
            count := 0;
            size := get_byte(packed, 0) + 256 * get_byte(packed, 1);
        else
            width := get_byte(packed, at);
            count := get_byte(packed, at + 1) + 256 * get_byte(packed, at + 2);
            size := get_byte(packed, at + 3) + 256 * get_byte(packed, at + 4);
            at := at + 5;
        end if;
        texts := '{}';
        for each_text in 1 .. size loop
            size := get_byte(packed, at) + 256 * get_byte(packed, at + 1) + 65536 * get_byte(packed, at + 2);
            texts := texts || convert_from(substr(packed, at + 5, size), 'UTF8');
            at := at + 4 + size;
        end loop;
        cells := '{}';
        for each_cell in 1 .. count loop
            cell := (get_byte(packed, at + width - 1) # 128) - 128;
            for lower_byte in reverse width - 2 .. 0 loop
                cell := cell * 256 + get_byte(packed, at + lower_byte);
            end loop;
            at := at + width;
            cells := cells || case cell & 31
                when 30 then ''
                when 31 then texts[(cell >> 5)::integer + 1]
                else ((cell >> 5) || 'e-' || (cell & 31))::numeric::text end;
        end loop;
        if place = 0 then
            names := texts;
        else
            result := result || jsonb_build_object(names[place], cells);
        end if;
    end loop;
    return result;
end
$$;
