-- A dataset's thresholds for its controls, and whether a failed one needs a waiver.
alter table dataset add column policy json;
