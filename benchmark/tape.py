"""A simulated lender's tape, whose covariates are the lender's own columns."""

import numpy as np
import pandas as pd

# Each column's mean, standard deviation and decimals. The first four stay as they were at origination.
OWN = {"appraisal_gap": (0, 4, 2), "reserves_held": (9, 4, 1), "tenure": (70, 25, 0), "pricing_margin": (1.2, 0.4, 3),
       "behaviour_index": (0, 1, 4), "deposit_trend": (0, 1, 4), "card_usage": (0.35, 0.15, 4), "cash_cushion": (5200, 2100, 2),
       "income_drift": (0, 2.5, 3), "local_stress": (0, 1, 4), "spend_change": (0, 12, 2), "overdraft_use": (0.1, 0.05, 4)}
STANDING = 4


def simulate_tape(loans, months, seed=1):
    """A steady book in order of month: a new loan takes the place of each that leaves. Returns a row a loan-month."""
    random = np.random.default_rng(seed)
    mean, deviation, decimals = (np.array(figure) for figure in zip(*OWN.values()))
    slopes = random.uniform(0.05, 0.25, (2, len(OWN))) * random.choice([-1, 1], (2, len(OWN)))
    number, made, behind = np.arange(loans), -random.integers(1, 60, loans), np.zeros(loans, int)
    lent, rate, z = np.zeros(loans), np.zeros(loans), random.normal(size=(loans, len(OWN)))
    leaves, new = np.full(loans, ""), np.ones(loans, bool)
    tapes = []
    for month in range(months):
        lent[new], rate[new] = random.integers(80, 500, new.sum()) * 1000, random.integers(28, 60, new.sum()) / 8
        z[new] = random.normal(size=(new.sum(), len(OWN)))
        z[:, STANDING:] = 0.9 * z[:, STANDING:] + 0.436 * random.normal(size=(loans, len(OWN) - STANDING))
        growth = 1 + rate / 1200
        owed = lent * (growth ** 360 - growth ** (month - made - 1 - behind)) / (growth ** 360 - 1)
        own = {name: np.round(mean[j] + deviation[j] * z[:, j], decimals[j]) for j, name in enumerate(OWN)}
        tapes.append(pd.DataFrame({
            "loan_id": 7_000_000 + number, "month": as_month(month), "origination_month": as_month(made), "term_months": 360,
            "interest_rate": rate.copy(), "balance": np.where(leaves == "", owed.round(2), 0), "months_delinquent": behind, "exit": leaves, **own}))

        new = leaves != ""
        odds = np.exp(z @ slopes.T + [-4.4, -4.8])
        chances = np.cumsum(odds / (1 + odds.sum(axis=1, keepdims=True)), axis=1)
        draw = random.random(loans)
        pays_off = (behind == 0) & (draw < chances[:, 0])
        behind = np.where(behind == 0, ~pays_off & (draw < chances[:, 1]), np.select([draw < 0.35, draw < 0.6], [0, behind], behind + 1))
        behind[new] = 0
        leaves = np.select([pays_off & ~new, behind == 7], ["prepaid", "default"], "")
        made = np.where(new, month, made)
        number = np.where(new, number.max() + np.cumsum(new), number)
    return pd.concat(tapes, ignore_index=True)


def as_month(number):
    return np.datetime_as_string(np.datetime64("2015-01") + number)


def out_of_current(tape):
    """The own columns of each transition out of CURRENT, and its outcome: 0 stays, 1 pays off, 2 falls behind."""
    state = tape.months_delinquent.mask(tape.exit == "prepaid", -1)
    to = state.groupby(tape.loan_id).shift(-1)
    rows = (state == 0) & to.notna()
    return tape.loc[rows, list(OWN)].to_numpy(float), to[rows].map({0: 0, -1: 1, 1: 2}).to_numpy()
