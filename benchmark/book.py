"""Simulated loans in Fannie Mae's layouts, and their covariates for the peers."""

import subprocess

import pandas as pd

from service import JAR

YANG = ["balance", "loanAge", "interestRate", "modified", "dti", "currentLtv", "creditScore", "unemployment", "hpi",
        "unemploymentChange6m", "hpiChange6m", "everDelinquent"]

# Positions in Fannie Mae's single file, from 0.
COLUMNS = {1: "loan", 2: "period", 8: "interestRate", 9: "original", 11: "balance", 12: "term", 13: "originated", 15: "loanAge",
           19: "ltv", 22: "dti", 23: "creditScore", 30: "region", 39: "status", 41: "modified", 43: "code"}


def simulate(directory, loan_months, layout):
    """Returns the loan files and the economy's file."""
    subprocess.run(["java", "-jar", JAR, "simulate", directory, f"--loan-months={loan_months:.0f}", f"--layout={layout}"],
                   check=True, stdout=subprocess.DEVNULL)
    economy = directory / "simulated-economy.csv"
    return sorted(set(directory.glob("*simulated*")) - {economy}), economy


def read(single_file):
    return pd.read_csv(single_file, sep="|", header=None, dtype={39: str})


def month_number(mmyyyy):
    return mmyyyy % 10000 * 12 + mmyyyy // 10000 - 1


def covariates(table, economy_file, from_states):
    """The transitions out of some states, by months behind, with Yang's covariates, worked out here without Rollcast."""
    rows = table[list(COLUMNS)].rename(columns=COLUMNS)
    behind = pd.to_numeric(rows.status, errors="coerce")
    state = behind.clip(upper=7).mask(rows.code == 1, -1).mask(rows.code == 9, 7)
    rows = rows.assign(to=state.groupby(rows.loan).shift(-1), everDelinquent=(behind >= 2).groupby(rows.loan).cummax())
    rows = rows[state.isin(from_states) & rows.to.notna() & ~(state == 7).groupby(rows.loan).cummax()].copy()

    economy = pd.read_csv(economy_file)
    economy["number"] = economy.month.str[:4].astype(int) * 12 + economy.month.str[5:].astype(int) - 1

    def series(name, months):
        values = economy[economy.series == name].set_index(["region", "number"]).value
        return values.reindex(pd.MultiIndex.from_arrays([rows.region, months])).to_numpy()

    month = month_number(rows.period)
    growth = 1 + rows.interestRate / 1200
    paid = rows.loanAge - behind[rows.index]
    scheduled = rows.original * (growth ** rows.term - growth ** paid) / (growth ** rows.term - 1)
    prices = series("hpi", month)
    rows["balance"] = rows.balance.where(rows.balance > 0, scheduled)
    rows["modified"] = rows.modified == "Y"
    rows["currentLtv"] = rows.ltv * rows.balance / rows.original * series("hpi", month_number(rows.originated)) / prices
    rows["unemployment"] = series("unemployment", month)
    rows["unemploymentChange6m"] = rows.unemployment - series("unemployment", month - 6)
    rows["hpi"] = prices / series("hpi", month * 0 + 2000 * 12)
    rows["hpiChange6m"] = 100 * (prices / series("hpi", month - 6) - 1)
    return rows
