-- What kind of loan a row is, whose it is, and more of its contract and ledger.
alter table loan_segment
    add column foreclosure             boolean[],
    add column cumulative_recovery     double precision[],
    add column year_to_date_charge_off double precision[],
    add column year_to_date_recovery   double precision[],
    add column times_late_12m          smallint[],
    add column months_since_late       smallint[],
    add column guarantor               text,
    add column loan_class              text,
    add column holding                 text,
    add column owned_share             double precision,
    add column payments_per_year       smallint,
    add column escrow                  double precision,
    add column repayment               text;

-- Records that are already stored keep the rules of release 0.2.0, so that their runs rerun as
-- before. A constant default marks them without rewriting the table.
alter table loan_segment add column earlier_rules boolean[] default '{true}';
alter table loan_segment alter column earlier_rules drop default;
