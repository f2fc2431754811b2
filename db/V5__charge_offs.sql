-- Charge-offs and recoveries as a lender's ledger keeps them: the month's, and life to date.
alter table loan_segment
    add column charge_off            double precision[],
    add column recovery              double precision[],
    add column cumulative_charge_off double precision[];

-- The dataset's revision when its saved mapping was last edited. Files imported up to then are read
-- afresh if they are sent again.
alter table dataset add column mapping_edited_at integer;
