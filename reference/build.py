#!/usr/bin/env python3
"""Rebuilds the latest reference model from published figures. docs/methods.md gives the method.

    python3 reference/build.py hpi_at_state.csv hpi_at_metro.csv ststdsadata.xlsx PMMS_history.csv

The files are FHFA's state and metro house prices, BLS's state unemployment and Freddie Mac's mortgage rates, as downloaded.
Needs numpy, pandas, scipy and openpyxl, and 3 GB of memory. It reads no loan.
"""
import argparse
from pathlib import Path

import numpy as np
import pandas as pd

import history
import targets
import terms
from book import Book

OUT = Path(__file__).parent.parent / "src/main/resources/io/rollcast/engine/reference/2"
ERAS = [term for term in terms.performing("delinquent") if term.startswith("originationYear")]
BEHIND, BETTER = range(1, 7), ("cure", "improve")

# What is calibrated: the months behind, the moves, the terms, whether they are scaled or shifted, and how far that is expected
# to go. Totals cannot say how one loan differs from the next, so the effects of traits, LTV among them, stay FMAP's.
DIALS = [
    ([0], ["worsen"], "intercept", "shift", 10), ([0], ["worsen"], "unemployment[", "scale", .7),
    ([0], ["worsen"], "unemploymentChange", "shift", .5), ([0], ["worsen"], "hpiChange24m", "scale", .7),
    # A new loan's history is clean, which explains part of what FMAP puts down to age.
    ([0], ["worsen"], "loanAge", "scale", .7),
    *[([0], ["worsen"], era, "shift", .2) for era in ERAS],
    *[([0], ["worsen"], f"timesLate12m[{times}", "shift", 2) for times in range(3)],
    ([0], ["payoff"], "intercept", "shift", 10), ([0], ["payoff"], "refinanceIncentive", "scale", .2),
    ([0], ["payoff"], "refinanceIncentive[-3", "shift", .5), *[([0], ["payoff"], era, "shift", .2) for era in ERAS],
    *[([k], [move], "intercept", "shift", 2) for k in (1, 2) for move in terms.behind(k) if move != "payoff"],
    (BEHIND, ["payoff"], "intercept", "shift", 2), ([1], ["payoff"], "currentLtv", "scale", 1), ([1], ["payoff"], "intercept", "shift", 1),
    (BEHIND, BETTER, "unemployment[", "scale", .7),
    # The published rolls stop at 60 days, and beyond them FMAP finds no effect of unemployment on worsening.
    ([1, 2], ["worsen"], "unemploymentChange", "shift", .5),
    ([0], ["worsen"], "everDelinquent", "shift", .3), ([1], ["worsen"], "everDelinquent", "shift", .3),
]
SPREADS = np.array([spread for *_, spread in DIALS])
START = {"worsen": -6.2, "payoff": -4.7}
# A late payment makes the next likelier, which compounds whatever made the first likelier. A rise in the log-odds of every
# miss raises the log of the rate of reaching 90 days by about this multiple, and FMAP's effects are on that rate.
COMPOUNDING = 1.3
SET_APART = ("everDelinquent", "timesLate", "monthsSinceLate", "daysLate", "modified")
PUBLISHED = [{"worsen": {"intercept": START["worsen"]} | {term: value / (1 if term.startswith(SET_APART) else COMPOUNDING)
                                                            for term, value in terms.performing("delinquent").items()},
              "payoff": {"intercept": START["payoff"]} | terms.performing("prepay")}, *map(terms.behind, BEHIND)]


def equations(dials):
    model = [{move: dict(equation) for move, equation in moves.items()} for moves in PUBLISHED]
    for (states, moves, prefix, how, _), dial in zip(DIALS, dials):
        for equation in (model[k][move] for k in states for move in moves if move in model[k]):
            for term in (term for term in equation if term.startswith(prefix)):
                equation[term] = equation[term] * np.exp(dial) if how == "scale" else equation[term] + dial
    return model


def misfit(book, dials):
    """Each figure's error, and each dial's distance from where it started, over what is expected."""
    fit = targets.compare(book.figures(equations(dials)))
    return np.concatenate([np.log(fit.predicted / fit.published) / fit.error, dials / SPREADS])


def slopes(book, dials, step=.02):
    here = misfit(book, dials)
    return np.array([(misfit(book, dials + step * unit) - here) / step for unit in np.eye(len(dials))]).T


def calibrate(economy):
    """Least squares by Gauss-Newton. A small book gives the slopes, and a large one the last errors."""
    small, large = Book(economy, 32), Book(economy, history.LOANS)
    dials = np.array([1.0 if prefix.startswith("timesLate") else 0 for _, _, prefix, *_ in DIALS])
    for book in small, small, large:
        jacobian = slopes(small, dials)
        for _ in range(4):
            dials = dials - .7 * np.linalg.lstsq(jacobian, misfit(book, dials), rcond=None)[0]
    fit = targets.compare(large.figures(equations(dials)))
    return equations(dials), fit.assign(fitted=np.isfinite(fit.error), heldOut=held_out(fit, dials, jacobian)).drop(columns="error")


def held_out(fit, dials, jacobian):
    """Each year's rate of reaching 90 days, as predicted by a refit without it and every third year from it."""
    errors = np.concatenate([np.log(fit.predicted / fit.published) / fit.error, dials / SPREADS])
    years = fit[(fit.figure == "first90") & np.isfinite(fit.error)]
    predicted = []
    for _, fold in years.groupby(years.of % 3):
        step = np.linalg.lstsq(np.delete(jacobian, fold.index, 0), np.delete(errors, fold.index), rcond=None)[0]
        predicted.append(fold.predicted * np.exp(-jacobian[fold.index] @ step * fold.error))
    return pd.concat(predicted)


def write(model, fit, economy, out):
    coefficients = pd.DataFrame([(months, move, term, value + 0.0) for months, moves in enumerate(model) for move, equation in moves.items()
                                 for term, value in equation.items()], columns=["monthsBehind", "move", "term", "coefficient"])
    unemployment, growth = economy.long_run()
    constants = {**terms.TYPICAL, "longRunUnemployment": unemployment, "longRunHpiGrowth": growth, "fittedParameters": len(DIALS)}
    out.mkdir(parents=True, exist_ok=True)
    coefficients.to_csv(out / "coefficients.csv", index=False, float_format="%.4f")
    pd.Series(constants, name="value", dtype=object).rename_axis("name").to_csv(out / "constants.csv")
    fit.to_csv(out / "calibration.csv", index=False, float_format="%.3f")


def read(folder=OUT):
    """A model as it was written: by months behind, then by move, then by term."""
    coefficients = pd.read_csv(folder / "coefficients.csv")
    return [{move: dict(zip(rows.term, rows.coefficient)) for move, rows in state.groupby("move")} for _, state in coefficients.groupby("monthsBehind")]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs=4)
    parser.add_argument("--out", type=Path, default=OUT)
    arguments = parser.parse_args()
    economy = history.Economy(*arguments.files)
    model, fit = calibrate(economy)
    write(model, fit, economy, arguments.out)
    print(fit.round(2).to_string())


if __name__ == "__main__":
    main()
