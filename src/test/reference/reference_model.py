#!/usr/bin/env python3
"""Writes src/test/resources/reference/reference-model.json: the reference's answers for invented loans, worked out in NumPy.

The chances of default come from the build's own chain, and the severities by numerical integration. Needs numpy, pandas and scipy.
"""
import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import integrate, special, stats

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "reference"))
import build
import chain
import terms

BUILT = ROOT / "src/main/resources/io/rollcast/engine/reference"
SALE = pd.to_numeric(pd.read_csv(BUILT / "constants.csv", index_col=0).value, errors="coerce")
MONTHS = 96


def history(t):
    """A boom, a bust and a recovery, by months from 2010-01: house prices, unemployment and the mortgage rate."""
    return 100 * np.exp(.002 * t + .2 * np.sin(t / 15)), 6.5 - 2.5 * np.sin(t / 15), 5 + np.sin(t / 9)


def lifetime(version, score, ltv, rate, term, state):
    """For a loan of 200,000 made in 2010-01, from 2010-03 when it is a month old."""
    t = np.arange(2, 2 + MONTHS)[:, None]
    prices, unemployment, market = history(t)
    growth = 1 + rate / 1200
    owed = (growth ** term - growth ** (t - 2)) / (growth ** term - 1)
    values = terms.TYPICAL | {
        "creditScore": score, "originalLtv": ltv, "termMonths": term, "loanAge": t - 1, "balance": 200_000 * owed, "originationYear": 2010,
        "currentLtv": ltv * owed * history(0)[0] / prices, "unemployment": unemployment, "hpiChange24m": 100 * (prices / history(t - 24)[0] - 1),
        "refinanceIncentive": rate - market, "burnout": np.cumsum(rate - market > .5, 0) + (rate - history(1)[2] > .5),
        "spreadAtOrigination": rate - history(0)[2], "judicialState": state == "OH",
        "unemploymentChange12m": unemployment - history(t - 12)[1]}
    model = build.read(BUILT if version == 1 else BUILT / str(version))
    odds = [{move: np.exp(terms.log_odds(equation, values)).ravel() for move, equation in moves.items()} for moves in model]
    flows = chain.project(model, odds, [1] * MONTHS)
    return {"version": version, "creditScore": score, "originalLtv": ltv, "interestRate": rate, "termMonths": term, "propertyState": state,
            "default": float(flows["default"].sum()), "prepaid": float(flows["payoff"].sum())}


def severity(balance, value, coverage, senior):
    """For a loan in default that was made in 2018."""
    price = stats.logistic(value * (1 - SALE.discount) * (1 - SALE.sellingCost), value * SALE.priceSpread * np.sqrt(3) / np.pi)
    claim = balance * (1 + SALE.costShare) + min(SALE.costAmount, balance / 4)
    lost = lambda proceeds: max(0, claim * (1 - coverage / 100) - max(0, proceeds - senior)) * price.pdf(proceeds)
    share = sum(integrate.quad(lost, a, b, limit=200)[0] for a, b in [(-9 * value, senior), (senior, senior + claim)]) / balance
    sold = special.expit(SALE.soldLogOdds + SALE.soldPerLtv * (100 * balance / value - 80) + SALE.soldIfRecent)
    return {"balance": balance, "collateralValue": value, "mortgageInsurance": coverage, "seniorBalance": senior,
            "severity": min(1, share) if senior else sold * share}


months = np.arange(-24, 120)
figures = {
    "series": dict(zip(["hpi", "unemployment", "mortgageRate"], (series.round(8).tolist() for series in history(months)))),
    "lifetimes": [lifetime(version, *loan) for version in (1, 2)
                  for loan in [(790, 60, 5, 360, "TX"), (700, 80, 5.5, 360, "OH"), (620, 95, 6.5, 360, "OH"), (680, 75, 4.5, 180, "TX")]],
    "severities": [severity(*loan) for loan in [(200_000, 400_000, 0, 0), (200_000, 210_000, 0, 0), (200_000, 210_000, 30, 0),
                                                (20_000, 18_000, 0, 0), (40_000, 300_000, 0, 120_000), (40_000, 300_000, 0, 280_000)]],
}
(ROOT / "src/test/resources/reference/reference-model.json").write_text(json.dumps(figures) + "\n")
