"""A lifetime projection with moving covariates, beside the same calculation in NumPy and in Numba."""

import json
import statistics

import numpy as np
import pandas as pd

import compiled
from book import YANG, simulate
from service import Service, compare, require_equal, timed

MONTHS = 360
PATHS = 40
AS_OF = "2019-06"
SHOCKS = {"hpi": {"change": 150, "overMonths": MONTHS}, "unemployment": {"change": 3, "overMonths": 120}}

# Loans at a time: few enough for NumPy's arrays to stay in cache, which makes it faster than taking all at once.
CHUNK = 5000

# Months behind, and whether the loan has ever been 2 behind.
BRANCHES = [(0, 0), (0, 1), (1, 0), (1, 1), *((behind, 1) for behind in range(2, 7))]


def new_loans(count, regions):
    random = np.random.default_rng(1)
    return pd.DataFrame({
        "loanId": [f"N{i:07d}" for i in range(count)], "month": AS_OF, "monthsDelinquent": 0, "loanAge": 0, "termMonths": MONTHS,
        "balance": random.integers(60, 600, count) * 1000, "interestRate": random.integers(28, 48, count) / 8, "modified": 0,
        "dti": random.integers(15, 50, count), "currentLtv": random.integers(40, 97, count),
        "creditScore": random.integers(620, 820, count), "propertyState": random.choice(regions, count)})


def mixed(loans):
    """The same loans, of which a tenth each are adjustable, interest-only at first, balloons and lines of credit."""
    kind = np.arange(len(loans)) % 10

    def only(which, value):
        return pd.Series(value, loans.index).where(kind == which)

    return loans.assign(
        nextResetMonth=only(0, "2024-06"), resetEveryMonths=only(0, "12"), indexValue=only(0, 2.5), margin=only(0, 2.75),
        periodicCap=only(0, 2), rateCeiling=only(0, 11), interestOnlyUntil=only(1, "2029-06"),
        termMonths=np.where(kind == 2, 84, MONTHS), amortisationMonths=only(2, str(MONTHS)),
        creditLimit=only(3, loans.balance * 1.25), drawEndMonth=only(3, "2029-06"))


def equations(version):
    """By months behind: the next states, the reference first, and the others' intercepts and slopes."""
    result = []
    for equation in version["equations"]:
        table = pd.DataFrame(equation["coefficients"]).pivot(index="to", columns="term", values="estimate")
        result.append(([version["states"].index(to) for to in (equation["reference"], *table.index)],
                       table.reindex(columns=["intercept", *YANG]).fillna(0).to_numpy()))
    return result


def project(loans, prices, jobless, model):
    """By month: loans and balance by state, and the flows. prices and jobless hold the last 7 months, oldest first."""
    n, row = len(loans), {name: 1 + YANG.index(name) for name in YANG}
    opening, rate, ltv = (loans[name].to_numpy(float) for name in ("balance", "interestRate", "currentLtv"))
    growth = 1 + rate / 1200
    payment = opening * (growth - 1) / (1 - growth ** -MONTHS)
    x = np.ones((1 + len(YANG), n))
    for name in ("interestRate", "modified", "dti", "creditScore"):
        x[row[name]] = loans[name]
    owed, paid = [opening] * 8, [np.zeros(n)] * 8  # the balance, and the interest so far, by months behind
    mass = np.zeros((len(BRANCHES), n))
    mass[0] = 1
    counts, balances, flows = np.zeros((MONTHS + 1, 9)), np.zeros((MONTHS + 1, 9)), np.zeros((MONTHS + 1, 4))
    counts[0, 1], balances[0, 1] = n, opening.sum()
    before, leverage = np.array([opening.sum(), 0]), ltv / opening

    def price(t):
        return prices[6 + t] if t < 0 else prices[6] * (1 + SHOCKS["hpi"]["change"] / 100) ** (t / MONTHS)

    def unemployment(t):
        return jobless[6 + t] if t < 0 else jobless[6] + SHOCKS["unemployment"]["change"] * min(1, t / SHOCKS["unemployment"]["overMonths"])

    for t in range(MONTHS):
        due = np.zeros(n) if t == MONTHS - 1 else owed[0] * growth - payment
        owed, paid = [due, *owed[:-1]], [paid[0] + owed[0] * (growth - 1), *paid[:-1]]
        x[row["loanAge"]], x[row["hpi"]], x[row["unemployment"]] = t, price(t), unemployment(t)
        x[row["hpiChange6m"]] = 100 * (x[row["hpi"]] / price(t - 6) - 1)
        x[row["unemploymentChange6m"]] = x[row["unemployment"]] - unemployment(t - 6)
        per_dollar = leverage * prices[6] / x[row["hpi"]]
        after = np.zeros((len(BRANCHES) + 2, n))  # then prepaid and defaulted
        gone = np.zeros(2)
        for b, (behind, ever) in enumerate(BRANCHES):
            targets, coefficients = model[behind]
            x[row["balance"]], x[row["everDelinquent"]] = owed[behind + 1], ever
            np.multiply(per_dollar, owed[behind + 1], out=x[row["currentLtv"]])
            odds = np.exp(coefficients @ x)
            staying = mass[b] / (1 + odds.sum(axis=0))
            odds *= staying
            for to, moving in zip(targets, (staying, *odds)):
                after[-2 if to == 0 else -1 if to == 8 else BRANCHES.index((to - 1, int(ever or to > 2)))] += moving
                if to == 8:
                    gone += moving @ owed[behind + 1], moving @ paid[behind + 1]
        mass, prepaid = after[:-2], after[-2] @ owed[0]
        held = np.array([[mass[b] @ owed[behind], mass[b] @ paid[behind]] for b, (behind, _) in enumerate(BRANCHES)])
        principal, interest = before - held.sum(axis=0) - gone - (prepaid, after[-2] @ paid[0])
        flows[t + 1] = gone[0], prepaid, principal, -interest
        before, totals = held.sum(axis=0), after.sum(axis=1)
        counts[t + 1, [0, 8]] = counts[t, [0, 8]] + totals[-2:]
        balances[t + 1, [0, 8]] = balances[t, [0, 8]] + (prepaid, gone[0])
        for b, (behind, _) in enumerate(BRANCHES):
            counts[t + 1, 0 if t == MONTHS - 1 and behind == 0 else behind + 1] += totals[b]
            balances[t + 1, behind + 1] += held[b, 0]
    return np.hstack([counts, balances, flows])


def recent(economy, series, regions, base=None):
    table = economy[economy.series == series].pivot(index="month", columns="region", values="value")[regions]
    return (table.loc[:AS_OF].tail(7) / (table.loc[base] if base else 1)).to_numpy()


def run(directory, size):
    files, economy_file = simulate(directory, 500_000, "two-file")
    economy = pd.read_csv(economy_file)
    loans = new_loans(int(100_000 * size), sorted(set(economy.region) - {"US"}))
    loans.to_csv(directory / "new.csv", index=False)
    mixed(loans).to_csv(directory / "mixed.csv", index=False)
    loans[::10].to_csv(directory / "few.csv", index=False)
    with Service(directory, "512m") as service:
        service.job("/macro/imports", files=[economy_file])
        service.job("/datasets/history/imports", files=files)
        service.job("/datasets/new/imports", files=[directory / "new.csv"])
        service.job("/datasets/mixed/imports", files=[directory / "mixed.csv"])
        service.job("/datasets/few/imports", files=[directory / "few.csv"])
        version, _ = service.job("/models/bench/versions", {"dataset": "history", "covariates": YANG})
        service.call("/scenarios/growth", "-X", "PUT", "-H", "Content-Type: application/json", "-d", json.dumps({"shocks": SHOCKS}))

        def repeat(path, times, **fields):
            """The first job's result and time, and the median time of the later ones."""
            jobs = [service.job(path, {"model": "bench", **fields}) for _ in range(times)]
            return *jobs[0], statistics.median(seconds for _, seconds in jobs[1:])

        result, first, later = repeat("/projections", 6, dataset="new", months=MONTHS, scenario="growth")
        *_, contracts = repeat("/projections", 4, dataset="mixed", months=MONTHS, scenario="growth")
        *_, reserve = repeat("/reserves", 2, dataset="mixed", scenarios=[{"name": "growth", "weight": 1}], severity={"fixed": 0.2})
        service.job("/models/payments/versions", {"dataset": "history", "covariates": [*YANG, "timesLate12m", "monthsSinceLate"]})
        *_, payments = repeat("/projections", 3, model="payments", dataset="new", months=MONTHS, scenario="growth")
        few = {"dataset": "few", "scenarios": [{"name": "growth", "weight": 1}], "severity": {"fixed": 0.2}}
        *_, one_path = repeat("/reserves", 3, **few)
        *_, paths = repeat("/reserves", 3, **few, simulation={"paths": PATHS})

    ours = np.array([[*month["loans"].values(), *month["balance"].values(), month["newDefaults"]["balance"],
                      month["newPrepayments"]["balance"], month["scheduledPrincipal"], month["interest"]]
                     for month in result["months"][1:]])
    scale = np.abs(ours).max(axis=0)
    model = equations(version)
    prices, jobless = recent(economy, "hpi", loans.propertyState, "2000-01"), recent(economy, "unemployment", loans.propertyState)
    ahead = np.arange(MONTHS + 1)
    growth = (1 + SHOCKS["hpi"]["change"] / 100) ** (ahead / MONTHS)
    change = SHOCKS["unemployment"]["change"] * np.minimum(1, ahead / SHOCKS["unemployment"]["overMonths"])
    compiled.project(loans[:2], prices[:, :2], jobless[:, :2], model, BRANCHES, growth, change)  # compiles it
    peers = {
        "NumPy": timed(lambda: sum(project(loans[i:i + CHUNK], prices[:, i:i + CHUNK], jobless[:, i:i + CHUNK], model)
                                   for i in range(0, len(loans), CHUNK))),
        "Numba": timed(lambda: compiled.project(loans, prices, jobless, model, BRANCHES, growth, change))}

    print(f"{len(loans):,} loans, {MONTHS} months, {len(YANG)} covariates, in a 512 MB heap")
    for name, (theirs, seconds) in peers.items():
        difference = require_equal(f"the projection and {name}'s", 1 + ours / scale, 1 + theirs[1:] / scale, 1e-8)
        compare("projection job", later, name, seconds)
        compare("  first after start", first, name, seconds)
        print(f"Every month's loans, balances and flows agree to {difference:.0e} of their peaks.")
    print(f"With 40% of the loans on other contracts, the projection takes {contracts:.2f} s, and a reserve {reserve:.2f} s.")
    print(f"With payment history in the model, the projection takes {payments:.2f} s.")
    print(f"A reserve on a tenth of the loans takes {one_path:.2f} s, and over {PATHS} simulated economies {paths:.2f} s.")
