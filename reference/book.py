"""Simulated loans of every vintage, followed through the real economy, and summed as the published figures were."""
import numpy as np
import pandas as pd
from scipy import sparse

import chain
import history
import terms

BEFORE_PANDEMIC, EXPORTED, END = history.month(2019, 12), history.month(2021, 3), history.month(2025, 9)
YEARS = terms.MEANS.index
# The vintages behind Freddie Mac's figures by year and its rolls.
SAMPLED = [year for year in range(2005, 2026) if year not in (2011, 2012, 2013, 2017)]
# The percent of 15-year loans is not published. To 2016 it is what explains how fast each vintage amortised, and then it is assumed.
FIFTEEN_YEAR = dict(zip(YEARS, [5, 34, 36, 41, 25, 22, 12, 10, 23, 17, 30, 26, 33, 29, 20, 23, 21, 15, 10, 10, 17, 17, 10, 5, 5, 5]))


class Book:
    """Every loan-month is one place in a column: all first months, then all second ones, with the longest-lived loans first."""

    def __init__(self, economy, size):
        loans = pd.concat([history.simulate(year, terms.MEANS.loc[year], economy, size) for year in YEARS], ignore_index=True)
        short = loans.originationYear.map(FIFTEEN_YEAR) / 100
        # Fannie Mae's totals are shares of dollars, and Freddie Mac's of loans.
        loans["dollars"] = np.where(loans.termMonths < 360, short, 1 - short) / size
        loans["loans"] = loans.dollars / loans.originalBalance
        loans["loans"] /= loans.groupby("originationYear").loans.transform("sum")
        loans["months"] = np.minimum(loans.termMonths, np.where(loans.originationYear < SAMPLED[0], EXPORTED, END) - loans.made - 1)
        loans = loans[loans.months > 0].sort_values("months", ascending=False, kind="stable")
        lived = np.arange(loans.months.max())[:, None] < loans.months.to_numpy()
        self.counts = lived.sum(1)
        for name, value in ("purpose", "cash-out"), ("purpose", "purchase"), ("occupancy", "investor"), ("occupancy", "second"):
            loans[f"{name}[{value}]"] = loans[name] == value
        wide = history.covariates(loans.drop(columns=["purpose", "occupancy"]), economy, END)
        v = self.values = {name: np.broadcast_to(value[:len(lived)], lived.shape)[lived].astype(np.float32) if np.ndim(value) else value
                           for name, value in wide.items()}
        self.last = {}
        self.matures = v["loanAge"] == v["termMonths"] - 1
        self.dollars = self.sums(v["originationYear"], v["dollars"] * v["owed"])
        self.loans = self.sums(v["originationYear"], v["loans"])
        self.sampled = self.sums(1990 + (v["month"] + 1) // 12, v["loans"] * np.isin(v["originationYear"], SAMPLED))

    @staticmethod
    def sums(year, weight):
        """Sums a column, with weights, for each year."""
        matrix = sparse.csr_array((weight, (year.astype(int) - YEARS[0], np.arange(len(year)))), (len(YEARS), len(year)))
        return lambda column: pd.Series(matrix @ column, YEARS, float)

    def odds(self, key, equation):
        """A clean loan's. Only the terms that have changed since the last call are worked out again."""
        before, log_odds, odds = self.last.get(key, ({}, np.zeros(self.counts.sum(), np.float32), None))
        for term, value in equation.items():
            if value != before.get(term, 0):
                column = self.values[term] if term in self.values and "[" in term else terms.column(term, self.values)
                log_odds += np.float32(value - before.get(term, 0)) * np.asarray(column, np.float32)
                odds = None
        self.last[key] = dict(equation), log_odds, np.exp(log_odds) if odds is None else odds
        return self.last[key][2]

    def project(self, model, default_at):
        """The chain's flows, in the order of `values`."""
        odds = [{move: self.odds((k, move), equation) for move, equation in moves.items()} for k, moves in enumerate(model[:default_at])]
        return chain.project(model, odds, self.counts, default_at)

    def figures(self, model):
        """Each figure by vintage or by calendar year. Those of vintages are in percent."""
        month = self.values["month"]
        to_90, to_180 = self.project(model, 3), self.project(model, 6)
        return pd.DataFrame({
            "d180": 100 * self.dollars(to_180["default"] * (month < BEFORE_PANDEMIC)),
            "prepaid": 100 * self.dollars(to_180["payoff"] * (month < EXPORTED)),
            "active": 100 * self.dollars(to_180["live"] * (month == EXPORTED - 1)),
            "ever90Pct": 100 * self.loans(to_90["default"]),
            "prepaidBefore90Pct": 100 * self.loans(to_90["payoff"] + to_90["live"] * self.matures),
            "d180NotForbornePct": 100 * self.loans(to_180["default"] * ((month < history.month(2020, 3)) | (month >= history.month(2021, 7)))),
            **{f"{key[0]} {key[1]}": self.sampled(flow) for key, flow in to_180.items() if isinstance(key, tuple)},
            **{f"never 90: {key[0]} {key[1]}": self.sampled(flow) for key, flow in to_90.items() if isinstance(key, tuple)},
            **{f"{name} {times}": self.sampled(flow) for name in ("by times", "misses by times") for times, flow in enumerate(to_180[name])}})
