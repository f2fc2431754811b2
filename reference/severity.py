#!/usr/bin/env python3
"""Rebuilds the reference LGD from published figures, on the defaults that the built reference model gives.

It takes the same files as build.py, and is run after it. docs/methods.md gives the method. It reads no loan.
"""
import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import least_squares
from scipy.special import expit

import book
import build
import history
import targets
import terms

# The sale of a foreclosed house. The discount is from Campbell, Giglio and Pathak (2011); the rest are assumed.
SALE = {"discount": .27, "sellingCost": .07, "costShare": .05, "costAmount": 8000, "lagMonths": 18}
# What is fitted: the value expected beforehand, and how far from it each may lie.
DIALS = {"soldLogOdds": (0, 3), "soldPerGrowth": (0, .06), "priceSpread": (.25, .05), "valueSpread": (.15, .04)}
MOST_GROWTH = 30  # percent in two years, up or down
LOGISTIC_SCALE = np.sqrt(3) / np.pi
# Assumed: the share of loans that reach 90 days and go on to default.
GO_ON_TO_DEFAULT = .8
DRAWN = 6000  # defaults of each vintage
CRISIS, RECENT = [2006, 2007, 2008], [2015, 2016, 2017, 2018, 2019]
# Each figure's fitted years, and the error allowed in its log. Freddie Mac's loans of 2009-14 hold HARP refinancings, whose LTVs
# the simulated loans lack, and those after 2019 have had few sales. Fannie Mae's losses were lower than Freddie Mac's throughout.
FITTED = {"freddie": dict.fromkeys(CRISIS, .07) | dict.fromkeys(RECENT, .25), "perSale": dict.fromkeys(CRISIS + RECENT, .3),
          "fannie": dict.fromkeys(range(2000, 2017), .5), "sold": dict.fromkeys(range(2006, 2020), .5)}


def sale(ltv, growth, balance, coverage, dials, lost_interest=0):
    """For a first lien in default: the chance that the house is sold, and the expected loss if it is, over the balance."""
    growth = np.clip(growth, -MOST_GROWTH, MOST_GROWTH)
    value = 100 / ltv * (1 + growth / 100 * SALE["lagMonths"] / 24)  # prices keep their trend until the sale
    equity = expit((value * (1 - SALE["sellingCost"]) - 1) / (value * dials["valueSpread"] * LOGISTIC_SCALE))
    sold = 1 - equity * expit(-dials["soldLogOdds"] - dials["soldPerGrowth"] * growth)
    mean, scale = value * (1 - SALE["discount"]) * (1 - SALE["sellingCost"]), value * dials["priceSpread"] * LOGISTIC_SCALE
    shortfall = lambda claim: scale * np.logaddexp(0, (claim - mean) / scale)  # below a logistic price
    claim = 1 + SALE["costShare"] + lost_interest + np.minimum(SALE["costAmount"] / balance, .25)
    return sold, shortfall(claim * (1 - coverage)) - shortfall(0)


def draw_defaults(loans, model):
    """Each vintage's defaults, taken at even steps through them.

    `dollars` and `loans` are the shares of the vintage that each stands for. The published losses are over what reached 180 days, a
    month short of our default, and `d180` is each one's share of those dollars.
    """
    names = ["originationYear", "month", "owed", "currentLtv", "originalLtv", "balance", "coverage", "rate", "hpiChange24m", "dollars", "loans"]
    months = pd.DataFrame({name: loans.values[name].astype(float) for name in names})
    months["flow"] = loans.project(model, 7)["default"] * months.dollars
    months["d180"] = loans.project(model, 6)["default"] * months.dollars
    drawn = []
    for year, rows in months[(months.owed > 0) & (months.originationYear <= 2022)].groupby("originationYear"):
        step = rows.flow.sum() / DRAWN
        d = rows.iloc[np.searchsorted(rows.flow.cumsum(), (np.arange(DRAWN) + .5) * step)]
        drawn.append(d.assign(vintage=int(year), month=d.month.astype(int), loans=step * d.loans / d.dollars, dollars=step * d.owed,
                              d180=rows.d180.sum() / DRAWN * d.owed,
                              coverage=d.coverage * (d.owed * d.originalLtv > 78)))  # insurance ends at 78% of the original value
    return pd.concat(drawn, ignore_index=True)


def figures(defaults, dials):
    """In percent. The published losses hold lost interest, and only the sales that have been settled."""
    d = defaults
    loan = d.currentLtv, d.hpiChange24m, d.balance, d.coverage, dials
    sold, loss = sale(*loan, lost_interest=d.rate / 1200 * (7 + SALE["lagMonths"]))
    settled = lambda ends: d.dollars * sold * (d.month < ends - SALE["lagMonths"])
    ratio = lambda top, bottom, by=d.vintage: 100 * top.groupby(by).sum() / bottom.groupby(by).sum()
    in_years = d.loans * d.vintage.isin(book.SAMPLED)
    booked = d.dollars * np.prod(sale(*loan), axis=0)
    return {"freddie": ratio(settled(book.END) * loss, d.d180), "perSale": ratio(settled(book.END) * loss, settled(book.END)),
            "fannie": ratio(settled(book.EXPORTED) * loss, d.d180 * (d.month < book.BEFORE_PANDEMIC)),
            "sold": GO_ON_TO_DEFAULT * ratio(in_years * sold, in_years, 1990 + (d.month - 4) // 12),  # by the year of reaching 90 days
            "lgd": ratio(booked, d.dollars), "loss": 100 * booked.groupby(d.vintage).sum()}


def published():
    fannie, freddie = terms.VINTAGES, pd.read_csv(terms.HERE / "sales.csv", comment="#", index_col=0).join(targets.FREDDIE)
    d180 = np.sqrt(fannie.d180PctTo2019 * np.minimum(fannie.d180PctTo2019, fannie.d180Pct))
    lost = freddie.salesPct * freddie.lossPerSalePct
    without_interest = 1 - .23  # its share of the loss on twelve of Fannie Mae's sales; used only to compare
    return {"freddie": lost / freddie.d180NotForbornePct, "perSale": freddie.lossPerSalePct,
            "fannie": 100 * fannie.netLossPct / d180, "sold": freddie.soldPct,
            "lgd": without_interest * lost / freddie.d180NotForbornePct, "loss": without_interest * lost / 100}


def calibrate(defaults, wanted):
    expected, spread = np.array(list(DIALS.values())).T

    def misfit(x):
        found = figures(defaults, dict(zip(DIALS, x)))
        return [*(np.log(found[name][year] / wanted[name][year]) / error for name, years in FITTED.items() for year, error in years.items()),
                *(x - expected) / spread]
    return dict(zip(DIALS, least_squares(misfit, expected, x_scale=spread, ftol=1e-5).x.round(4)))


def write(defaults, out):
    wanted = published()
    dials = calibrate(defaults, wanted)
    fit = pd.concat({name: pd.DataFrame({"reference": found, "published": wanted[name]}).dropna()
                     for name, found in figures(defaults, dials).items()}, names=["figure", "year"])
    fit["fitted"] = [int(year in FITTED.get(name, ())) for name, year in fit.index]
    pd.Series(SALE | dials, name="value", dtype=object).rename_axis("name").to_csv(out / "severity.csv")
    fit.to_csv(out / "severity-calibration.csv", float_format="%.3f")
    print(pd.Series(dials).to_string(), fit.round(2).unstack(0).drop(columns="fitted").swaplevel(axis=1).sort_index(axis=1).to_string(), sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("files", nargs=4)
    parser.add_argument("--out", type=Path, default=build.OUT)
    arguments = parser.parse_args()
    write(draw_defaults(book.Book(history.Economy(*arguments.files), history.LOANS), build.read(arguments.out)), arguments.out)


if __name__ == "__main__":
    main()
