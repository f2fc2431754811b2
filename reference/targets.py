"""The published figures that the model is set beside, each with how closely it is expected to be met."""
import numpy as np
import pandas as pd

import terms

YEARS, ROLLS, FREDDIE = (pd.read_csv(terms.HERE / name, comment="#") for name in ("years.csv", "rolls.csv", "freddie.csv"))
YEARS, FREDDIE = YEARS.set_index("year"), FREDDIE.set_index("vintage")
# No model of default should learn the pandemic's forbearance. It swells what the loans of 2009 to 2020 ever reached, and the
# earlier of those include refinancings at very high LTVs, which the published means leave out.
FORBEARANCE = (2020, 2021)
# Assumed, from 891 Fannie Mae loans of 2000, 2007 and 2017: how many times as often a current loan misses its next payment, if
# it was late in one, two, or three or more of the last twelve months.
AFTER_BEING_LATE = (9, 20, 35)
MOVES = {0: {"payoff": ["paidOff"], "worsen": ["to1", "to2", "to3"]},
         1: {"payoff": ["paidOff"], "cure": ["to0"], "stay": ["to1"], "worsen": ["to2", "to3"]},
         2: {"payoff": ["paidOff"], "cure": ["to0"], "improve": ["to1"], "stay": ["to2"], "worsen": ["to3"]}}


def years(figures):
    """First reaching 90 days, in 10,000 loan-months."""
    rate = 1e4 * figures["never 90: 2 worsen"] / figures.filter(like="never 90").sum(axis=1)
    for year, published in YEARS.loc[2006:].iterrows():
        yield "first90", year, rate[year], 1e4 * published.first90 / published.loanMonths, np.inf if year in FORBEARANCE else .1


def rolls(figures):
    """Each move's monthly chance, and the share of loans that are 30 days late, in percent.

    These count loans that have come back from 90 days too: in 2015-18 they hold 7,955 moves to 90 days, of which 3,416 were firsts.
    """
    for (first, last), rows in ROLLS.groupby(["first", "last"]):
        counts, flows, period = rows.set_index("monthsBehind").loc[:, "paidOff":], figures.loc[first:last].sum(), f"{first}-{last}"
        for k, moves in MOVES.items():
            for move, columns in moves.items():
                yield (f"{k} {move}", period, 100 * flows[f"{k} {move}"] / flows.filter(regex=f"^{k}").sum(),
                       100 * counts.loc[k, columns].sum() / counts.loc[k].sum(), .12 if k and move == "payoff" else .07)
        yield "late", period, 100 * flows.filter(regex="^1").sum() / flows.filter(regex=r"^\d").sum(), 100 * counts.loc[1].sum() / counts.sum().sum(), .04


def vintages(figures):
    for year, published in terms.VINTAGES.iterrows():
        # The two published columns differ in definition. Where the pandemic adds little to the later one, both count.
        d180 = np.sqrt(published.d180PctTo2019 * min(published.d180PctTo2019, published.d180Pct))
        # A rate of 180 days is printed to 0.1, which is coarse where it is small.
        yield "d180", year, figures.d180[year], d180, np.hypot(.06 if year < 2010 else .15, .05 / d180)
        yield "prepaid", year, figures.prepaid[year], published.prepaidPct, 2.5 / published.prepaidPct
        yield "active", year, figures.active[year], published.activePct, .3
    for year, published in FREDDIE.loc[:2024].iterrows():
        if year < 2009 or year > 2020:
            yield "ever90", year, figures.ever90Pct[year], published.ever90Pct, .1 if year < 2024 else .2
        if year < 2009 or 2020 < year < 2024:
            yield "d180NotForborne", year, figures.d180NotForbornePct[year], published.d180NotForbornePct, .1 if year < 2009 else .25
        if not np.isnan(published.prepaidBefore90Pct):
            yield "prepaidBefore90", year, figures.prepaidBefore90Pct[year], published.prepaidBefore90Pct, (1 if year == 2021 else 3) / published.prepaidBefore90Pct


def payment_history(figures):
    flows = figures.loc[:2019].sum()
    rates = flows.filter(regex="^misses").to_numpy() / flows.filter(regex="^by times").to_numpy()
    for times, published in enumerate(AFTER_BEING_LATE, 1):
        yield "afterLate", times, rates[times] / rates[0], published, .1


def compare(figures):
    """`error` is the relative error that is expected: infinite for a figure that is not fitted."""
    rows = [row for part in (years, rolls, vintages, payment_history) for row in part(figures)]
    return pd.DataFrame(rows, columns=["figure", "of", "predicted", "published", "error"])
