"""Times import, training and projection on simulated loans, beside pandas and statsmodels.

Needs Linux, curl, target/rollcast.jar, pandas and statsmodels. Its files are removed at the end.
"""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm

from service import JAR, Service

YANG = ["balance", "loanAge", "interestRate", "modified", "dti", "currentLtv", "creditScore", "unemployment", "hpi",
        "unemploymentChange6m", "hpiChange6m", "everDelinquent"]

# Positions in Fannie Mae's single file, from 0.
COLUMNS = {1: "loan", 2: "period", 8: "interestRate", 9: "original", 11: "balance", 12: "term", 13: "originated", 15: "loanAge",
           19: "ltv", 22: "dti", 23: "creditScore", 30: "region", 39: "status", 41: "modified", 43: "code"}


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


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


def current_rows(table, economy_file):
    rows = covariates(table, economy_file, from_states=[0])
    return sm.add_constant(rows[YANG].to_numpy(float)), rows.to.map({0: 0, -1: 1, 1: 2}).to_numpy()


def largest_difference(equation, peer):
    ours = np.array([[c["estimate"], c["standardError"]] for c in equation["coefficients"]])
    theirs = np.column_stack([peer.params.T.ravel(), peer.bse.T.ravel()])
    return np.max(np.abs(ours / theirs - 1))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--loan-months", type=int, default=2_000_000)
    parser.add_argument("--heap", default="1g")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="rollcast-benchmark") as name:
        directory = Path(name)
        subprocess.run(["java", "-jar", JAR, "simulate", directory, f"--loan-months={arguments.loan_months}", "--layout=single-file"],
                       check=True, stdout=subprocess.DEVNULL)
        loans, economy = directory / "simulated-loans.csv", directory / "simulated-economy.csv"
        with Service(directory, arguments.heap) as service:
            service.job("/macro/imports", files=[economy])
            report, importing = service.job("/datasets/book/imports", files=[loans])
            after_import = service.peak_megabytes()
            specification = {"dataset": "book", "covariates": YANG, "penalty": "none"}
            version, training = service.job("/models/bench/versions", specification)
            after_training = service.peak_megabytes()
            projection, projecting = service.job("/projections", {"model": "bench", "dataset": "book", "months": 360})
            after_projection = service.peak_megabytes()
            _, again = service.job("/models/bench/versions", specification)

        table, reading = timed(lambda: pd.read_csv(loans, sep="|", header=None, dtype={39: str}))
        x, y = current_rows(table, economy)
        del table
        peer, fitting = timed(lambda: sm.MNLogit(y, x).fit(disp=0))
        current = version["equations"][0]
        difference = largest_difference(current, peer)
        if len(y) != current["observations"] or not difference < 1e-5:
            raise SystemExit(f"The answers differ: {len(y)} and {current['observations']} rows, by {difference:.1e}")

        print(f"{report['loans']:,} simulated loans, {report['loanMonths']:,} loan-months, {loans.stat().st_size / 1e6:,.0f} MB, heap {arguments.heap}")
        print(f"import      {importing:6.1f} s   peak {after_import:,.0f} MB   pandas.read_csv {reading:.1f} s, ratio {reading / importing:.2f}")
        print(f"training    {training:6.1f} s   peak {after_training:,.0f} MB   statsmodels MNLogit {fitting:.1f} s, ratio {fitting / training:.2f}")
        print(f"  again     {again:6.1f} s   once the JIT compiler has warmed up, ratio {fitting / again:.2f}")
        print(f"projection  {projecting:6.1f} s   peak {after_projection:,.0f} MB   {sum(projection['months'][0]['loans'].values()):,.0f} loans, 360 months")
        print(f"On the {len(y):,} CURRENT rows, coefficients and standard errors agree to {difference:.0e} relative.")


if __name__ == "__main__":
    main()
