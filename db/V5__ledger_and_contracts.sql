-- Charge-offs and recoveries as a lender's ledger keeps them: the month's, and life to date.
alter table loan_segment
    add column charge_off            double precision[],
    add column recovery              double precision[],
    add column cumulative_charge_off double precision[];

-- The ledger's other figures, the contract and the collateral.
alter table loan_segment
    add column amortised_cost       double precision[],
    add column accrued_interest     double precision[],
    add column non_accrual          boolean[],
    add column remaining_months     smallint[],
    add column index_value          double precision[],
    add column payment              double precision,
    add column amortisation_months  smallint,
    add column interest_only_until  date,
    add column interest_only_months smallint,
    add column rate_index           text,
    add column margin               double precision,
    add column next_reset_month     date,
    add column reset_every_months   smallint,
    add column periodic_cap         double precision,
    add column rate_ceiling         double precision,
    add column rate_floor           double precision,
    add column credit_limit         double precision,
    add column draw_end_month       date,
    add column cancellable          boolean,
    add column lien                 smallint,
    add column senior_balance       double precision,
    add column collateral_value     double precision,
    add column valuation_month      date,
    add column guaranteed_share     double precision;

-- The dataset's revision when its saved mapping was last edited. Files imported up to then are read
-- afresh if they are sent again.
alter table dataset add column mapping_edited_at integer;
