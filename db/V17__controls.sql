-- A dataset's thresholds for its controls, and whether a failed one needs a waiver.
alter table dataset add column policy json;

-- The policy's thresholds when a run was measured; and, from its approval, the outcome of the
-- controls on governance and the waivers that were given.
alter table reserve_run
    add column thresholds json,
    add column governance json,
    add column waivers    json;
