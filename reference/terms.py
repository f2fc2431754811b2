"""The reference model's terms, and what published figures say of each before any calibration.

A number enters as ramps, each rising from 0 to 1 over a range, so a coefficient is the rise in log-odds over that range.
"""
import re
from pathlib import Path

import numpy as np
import pandas as pd

HERE = Path(__file__).parent
FMAP = pd.read_csv(HERE / "fmap.csv", comment="#", index_col=0).fillna(0)
VINTAGES = pd.read_csv(HERE / "vintages.csv", comment="#", index_col=0)
# Assumed: what is not published of a year's loans, but for their rate, is as in the year before.
MEANS = pd.concat([VINTAGES, pd.read_csv(HERE / "later.csv", comment="#", index_col=0)]).reindex(range(2000, 2026))
MEANS = MEANS.ffill().assign(rate=MEANS.rate)


def published_mean(column):
    return round(float(np.average(VINTAGES[column], weights=VINTAGES.loans)))


# The loan at which intercepts are stated. Its values also stand in for any that a real loan lacks.
TYPICAL = {
    "creditScore": published_mean("creditScore"), "originalLtv": published_mean("ltv"), "dti": published_mean("dti"),
    "balance": round(published_mean("meanBalance"), -4), "currentLtv": 62, "loanAge": 36, "termMonths": 360, "borrowers": 1.58,
    "refinanceIncentive": 0, "burnout": 0, "spreadAtOrigination": 0, "unemployment": 6, "hpiChange24m": 7, "originationYear": 2015,
    "subordinateFinancing": 0, "judicialState": 0, "seniorLtv": 0, "everDelinquent": 0, "modified": 0,
    "timesLate12m": 0, "monthsSinceLate": 12, "daysLateKnown": 0, "daysLateInMonth": 0, "unemploymentChange12m": 0,
    "purpose": "refinance", "occupancy": "primary",
}

# Yang (2017), table 4: the chances to improve, stay and worsen, from 30 to 180 days behind.
YANG = [(.369, .381, .250), (.230, .258, .512), (.185, .213, .602), (.137, .171, .692), (.118, .131, .751), (.112, .111, .777)]
# Assumed: the conditions that Yang's loans fell behind in, and the share of her improvements that are full cures.
YANG_CONDITIONS = {"creditScore": 700, "currentLtv": 75, "unemployment": 7}
CURES_IN_FULL = .7
# Assumed: the change in the log-odds of a cure from 30 days, for a loan late in three months of twelve and not one.
CURE_IF_OFTEN_LATE = -.6
# Assumed: the odds of a payoff against staying, for a loan that is behind.
PAYOFF_WHEN_BEHIND = .025
# Assumed: the share of FMAP's credit score effect that acts on the first missed payment. The rest acts on the next two rolls.
SCORE_AT_FIRST_MISS = .75
# FMAP's table 16, loans 3 to 5 months behind: the mean slopes of a cure and of worsening, for each point of LTV and of unemployment.
CURE, WORSEN, ROLL_LTVS = {"ltv": -.008, "unemployment": -.06}, {"ltv": .004, "unemployment": 0}, [30, 95]
# A rise in the log-odds of worsening over improving raises the chance of getting further by that times the chance of improving first.
# FMAP's first equation runs to 90 days, so what the rolls from 30 and 60 days pass on is taken off the first missed payment.
PASSED_ON = sum(improve / (improve + worsen) for improve, _, worsen in YANG[:2])


def fmap(event, *terms):
    return sum(FMAP.at[term, event] * value for term, value in terms)


def hinges(event, name, x):
    """The sum of FMAP's hinge terms in one variable."""
    total = 0
    for term in FMAP.index:
        if found := re.fullmatch(name + r" (above|below) ([\d.]+)", term):
            total += FMAP.at[term, event] * max(0, (x - float(found[2])) * (1 if found[1] == "above" else -1))
    return total


def ramps(name, knots, curve):
    return {f"{name}[{a:g} to {b:g}]": curve(b) - curve(a) for a, b in zip(knots, knots[1:])}


def score_curve(event):
    alone = 2 - TYPICAL["borrowers"]
    return lambda x: fmap(event, ("score", x), ("(score/10)^2", (x / 10) ** 2), ("alone x score/100", alone * x / 100))


def performing(event):
    """One of FMAP's two equations as ramps. Its interactions are taken at the typical loan."""
    late = event == "delinquent"
    ltv, original = TYPICAL["currentLtv"], TYPICAL["originalLtv"]
    refinance = fmap(event, ("refinance", 1), ("refinance x ltv/100", ltv / 100))
    cash_out = fmap(event, ("cashOut", 1), ("cashOut x ltv/100", ltv / 100))
    # The square of age is printed to one digit, too few to follow past its peak at about five years.
    age = lambda x: hinges(event, "age", x) + fmap(event, ("age", min(x, 60)), ("age^2", min(x, 60) ** 2), ("(age/12)^3", (min(x, 60) / 12) ** 3))
    growth = fmap(event, ("growth", 1), ("growth x share owed", .95)) / 100
    in_rolls = lambda name, x: late * PASSED_ON * (WORSEN[name] - CURE[name]) * x
    return {
        # FMAP's prepayments peak at a score near 800, and a worse score must never lower default.
        **ramps("creditScore", [540, 660, 740, 820], lambda x: score_curve(event)(x) * SCORE_AT_FIRST_MISS if late else score_curve(event)(min(x, 800))),
        # Below 66 FMAP's prepayments are level, but for hinges that cancel.
        **ramps("currentLtv", [10, 66, 80, 105, 150], lambda x: hinges(event, "ltv", x if late else max(x, 66)) - in_rolls("ltv", np.clip(x, *ROLL_LTVS))),
        **ramps("seniorLtv", [0, 100], lambda x: hinges(event, "ltv", x) * late),
        **ramps("originalLtv", [30, 100], lambda x: fmap(event, ("originalLtv/100", x / 100)) * late),
        **ramps("dti", [10, 30, 60], lambda x: hinges(event, "dti", x / 100 if late else max(x, 30) / 100)),
        **ramps("loanAge", [0, 7, 24, 60, 180], age),
        **ramps("balance", [40_000, 200_000, 450_000], lambda x: fmap(event, ("balance/1e3", x / 1e3), ("(balance/1e5)^2", (x / 1e5) ** 2))),
        # FMAP's years had few loans so cheap. The floor is assumed: people move house however cheap their loan is.
        "refinanceIncentive[-3 to -1.25]": 0,
        **ramps("refinanceIncentive", [-1.25, 0, 1.25, 2.25], lambda x: hinges(event, "incentive", x)),
        **ramps("burnout", [0, 74], lambda x: hinges(event, "burnout", x) + fmap(event, ("burnout", x))),
        # FMAP's incentive leaves the spread out, and ours holds it.
        **ramps("spreadAtOrigination", [-1.5, 2], lambda x: fmap(event, ("spread", x)) * late),
        # FMAP's counts of months of high unemployment take back about half of its slope above 8.
        **ramps("unemployment", [2, 8, 14], lambda x: (fmap(event, ("unemployment", 1)) - in_rolls("unemployment", 1)) * (x + min(x, 8)) / 2),
        "unemploymentChange12m[0 to 2]": 0,
        **ramps("hpiChange24m", [-30, 0, 30], lambda x: growth * x),
        **ramps("borrowers", [1, 2], lambda x: fmap(event, ("alone", 2 - x), ("alone x score/100", (2 - x) * 7.2))),
        # Assumed: a 15-year loan is safer, and its rate is about 0.6 under the 30-year one that its incentive is taken against.
        **ramps("termMonths", [180, 360], lambda x: (.35 if late else -.4) * x / 180),
        "purpose[purchase]": -refinance,
        "purpose[cash-out]": cash_out - refinance,
        "occupancy[investor]": fmap(event, ("investor", 1)),
        "occupancy[second]": fmap(event, ("secondHome", 1)),
        "subordinateFinancing": fmap(event, ("junior", 1), ("junior x originalLtv/100", original / 100)),
        "judicialState": fmap(event, ("judicial", 1)),
        # FMAP's refinancing boom is a period; here it belongs to the loans that were old enough to take part.
        "originationYear[2002 to 2003]": -fmap(event, ("boom 2001-2003", 1)),
        "originationYear[2004 to 2005]": fmap(event, ("made 2005-2008", 1)),
        # FMAP has one effect for these years, and the published totals show lending worsening through them.
        "originationYear[2005 to 2007]": 0,
        "originationYear[2008 to 2009]": fmap(event, ("made 2009-2013", 1), ("made 2005-2008", -1)),
        "originationYear[2013 to 2014]": fmap(event, ("made from 2014", 1), ("made 2009-2013", -1)),
        "originationYear[2019 to 2022]": 0,
        # Assumed: a loan that has been late seldom can refinance, and its risk falls as that recedes.
        "everDelinquent": .4 if late else -.4,
        **ramps("timesLate12m", [0, 1, 2, 3], lambda x: 0 if late else -.15 * x),
        "monthsSinceLate[1 to 12]": -1.1 * late,
        # Assumed: a loan past the usual 15 days of grace is far likelier to miss.
        "daysLateKnown": 0, "daysLateInMonth[0 to 15]": .5 * late, "daysLateInMonth[15 to 20]": 1.5 * late,
        "modified": .3 if late else -.6,
    }


def behind(months):
    """The moves of a loan that is behind, by kind. Terms at 0 are there for a lender's own data to move."""
    def terms(ltv, unemployment, score, habit=0):
        early = {"everDelinquent": 0, "timesLate12m[1 to 3]": habit, "refinanceIncentive[0 to 1.25]": 0} if months == 1 else {}
        return {"creditScore[540 to 820]": score, **ramps("currentLtv", ROLL_LTVS, lambda x: ltv * x), "currentLtv[95 to 150]": 0,
                **ramps("unemployment", [2, 14], lambda x: unemployment * x), "unemploymentChange12m[0 to 2]": 0, "hpiChange24m[-30 to 30]": 0, "dti[10 to 60]": 0,
                "loanAge[0 to 180]": 0, "modified": 0, **early}

    rise = score_curve("delinquent")(820) - score_curve("delinquent")(540)
    score = rise * (1 - SCORE_AT_FIRST_MISS) / PASSED_ON / 2 if months <= 2 else 0
    better, worse = terms(**CURE, score=-score, habit=CURE_IF_OFTEN_LATE), terms(**WORSEN, score=score)
    improve, stay, worsen = YANG[months - 1]
    in_full = 1 if months == 1 else CURES_IN_FULL
    moves = {"payoff": (PAYOFF_WHEN_BEHIND, terms(-.03, -.06, 0)), "cure": (improve * in_full / stay, better), "worsen": (worsen / stay, worse)}
    if months > 1:
        moves["improve"] = (improve * (1 - in_full) / stay, better)
    return {move: {"intercept": np.log(odds) - log_odds(slopes, TYPICAL | YANG_CONDITIONS), **slopes} for move, (odds, slopes) in moves.items()}


def column(term, values):
    """A term's value, less the typical loan's."""
    def raw(of):
        if term == "intercept":
            return 0
        name, _, part = term.rstrip("]").partition("[")
        if " to " not in part:
            return 1.0 * (of[name] == part) if part else 1.0 * of[name]
        low, high = map(float, part.split(" to "))
        return np.clip((of[name] - low) / (high - low), 0, 1)
    return raw(values) - raw(TYPICAL) + (term == "intercept")


def log_odds(equation, values):
    return sum(coefficient * column(term, values) for term, coefficient in equation.items() if coefficient)
