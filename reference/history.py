"""The economy that the published vintages lived through, and simulated loans with each vintage's published means."""
import numpy as np
import pandas as pd
from scipy import stats

STATES = ("AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA RI SC "
          "SD TN TX UT VT VA WA WV WI WY").split()  # in FIPS order
JUDICIAL = "CT DE FL HI IA IL IN KS KY LA ME ND NJ NM NY OH OK PA SC VT WI".split()  # FMAP, section 6.5.5
LOANS = 512  # for each vintage and term

# Assumed, since only means are published: spreads, shares and correlations with the credit score.
SPREAD = {"score before 2009": 56, "score": 42, "ltv": 16, "dti": 11, "rate": .35, "log balance": .5}
SHARE = {"alone": .42, "purchase": .35, "second home": .04, "in a metro area": .85}
WITH_SCORE = {"ltv": -.2, "dti": -.2, "rate": -.25}
FIFTEEN_YEAR_DISCOUNT = .6
SECOND_LIEN_LTV = 14


def month(year, of_year):
    return 12 * (year - 1990) + of_year - 1


class Economy:
    """Monthly house prices by state and then by metro area, unemployment by state, and the 30-year mortgage rate."""

    def __init__(self, fhfa_states, fhfa_metros, bls_states, freddie_rate):
        months = np.arange(month(2026, 1))
        prices = pd.read_csv(fhfa_states, header=None, names=["state", "year", "quarter", "index"]).set_index("state")
        self.prices = np.array([np.interp(months, month(p.year, 3 * p.quarter - 1), p["index"]) for p in (prices.loc[s] for s in STATES)])
        metros = pd.read_csv(fhfa_metros, header=None, names=["name", "code", "year", "quarter", "index", "error"], na_values="-").dropna()
        metros = [rows for _, rows in metros.groupby("code") if rows.year.min() <= 1997]
        self.prices = np.vstack([self.prices, *(np.interp(months, month(m.year, 3 * m.quarter - 1), m["index"]) for m in metros)])
        self.metro_state = np.array([STATES.index(m.name.iloc[0].split(", ")[1][:2]) for m in metros])
        # An index's standard error falls as the root of the number of loans behind it.
        self.metro_size = np.array([(m["index"] / m.error.str.strip("( )").astype(float))[m.year == 2006].mean() ** 2 for m in metros])
        sheet = pd.read_excel(bls_states, header=None, usecols=[0, 2, 3, 5, 10], names=["fips", "year", "month", "workers", "rate"])
        sheet = sheet.apply(pd.to_numeric, errors="coerce").dropna().query("fips <= 56 and year >= 1995")
        states = [rows for _, rows in sheet.groupby("fips")]
        self.unemployment = np.array([np.interp(months, month(rows.year, rows.month), rows.rate) for rows in states])
        self.workers = np.array([rows.workers[rows.year == 2010].mean() for rows in states])
        weekly = pd.read_csv(freddie_rate, index_col=0, parse_dates=True, skipinitialspace=True).iloc[:, 0].dropna()
        self.rate = weekly.groupby(month(weekly.index.year, weekly.index.month)).mean().reindex(months).to_numpy()

    def area(self, state, draw):
        """The row of `prices` for a loan in a state, from a uniform draw."""
        metros = np.flatnonzero(self.metro_state == state)
        if draw >= SHARE["in a metro area"] or not len(metros):
            return state
        sizes = np.cumsum(self.metro_size[metros])
        return len(STATES) + metros[np.searchsorted(sizes, draw / SHARE["in a metro area"] * sizes[-1])]

    def long_run(self):
        """Mean unemployment, and house prices' growth a year, in percent, from 2000 to 2019."""
        first, last = month(2000, 1), month(2019, 12)
        growth = np.average(np.log(self.prices[:len(STATES), last] / self.prices[:len(STATES), first]), weights=self.workers) * 12 / (last - first)
        return round(np.average(self.unemployment[:, first:last + 1].mean(1), weights=self.workers), 1), round(100 * np.expm1(growth), 1)


def simulate(year, means, economy, loans=LOANS):
    """Each loan stands for an equal share of the dollars lent. The first half are 30-year loans, and the rest 15-year."""
    u = np.tile(stats.qmc.Sobol(12, seed=year).random(loans), (2, 1)).T
    score = stats.norm.ppf(u[0])
    like_score = lambda trait, own: WITH_SCORE[trait] * score + np.sqrt(1 - WITH_SCORE[trait] ** 2) * stats.norm.ppf(own)
    below = lambda top, mean, spread, z: top - stats.gamma.isf(stats.norm.cdf(z), ((top - mean) / spread) ** 2, scale=spread ** 2 / (top - mean))
    made = month(year, 1) + (12 * u[5]).astype(int)
    # Dollars lent follow workers times house prices, but for California, whose share is published.
    california = np.array(STATES) == "CA"
    lent = economy.workers * economy.prices[:len(STATES), month(year, 6)] * ~california
    lent = np.where(california, means.californiaPct, lent / lent.sum() * (100 - means.californiaPct)) / 100
    state = np.searchsorted(np.cumsum(lent), u[1])
    short = np.arange(2 * loans) >= loans
    # Where no mean rate is published, it is the market's.
    over_market = np.nan_to_num(means.rate - economy.rate[made].mean())
    ltv = below(125, means.ltv, SPREAD["ltv"], like_score("ltv", u[2])).clip(15, 97)
    return pd.DataFrame({
        "state": state, "area": list(map(economy.area, state, u[11])), "made": made, "originationYear": year, "termMonths": np.where(short, 180, 360),
        "rate": economy.rate[made] + over_market + FIFTEEN_YEAR_DISCOUNT * (.22 - short) + SPREAD["rate"] * like_score("rate", u[3]),
        "creditScore": below(860, means.creditScore, SPREAD["score before 2009" if year < 2009 else "score"], score),
        "originalLtv": ltv, "dti": (means.dti + SPREAD["dti"] * like_score("dti", u[4])).clip(5, 64),
        "originalBalance": means.meanBalance * np.exp(SPREAD["log balance"] * (SPREAD["log balance"] / 2 + stats.norm.ppf(u[6]))),
        "borrowers": np.where(u[7] < SHARE["alone"], 1, 2),
        "purpose": np.select([u[8] < means.cashOutPct / 100, u[8] > 1 - SHARE["purchase"]], ["cash-out", "purchase"], "refinance"),
        "occupancy": np.select([u[9] < means.investorPct / 100, u[9] > 1 - SHARE["second home"]], ["investor", "second"], "primary"),
        "subordinateFinancing": u[10] < (means.cltv - means.ltv) / SECOND_LIEN_LTV,
        "judicialState": np.isin(np.array(STATES)[state], JUDICIAL),
        # Standard coverage: Fannie Mae's Selling Guide, B7-1-02.
        "coverage": np.select([ltv > 95, ltv > 90, ltv > 85, ltv > 80], [.35, .30, .25, .12], 0),
    })


def covariates(loans, economy, last):
    """Each covariate by month of age and loan, up to the month `last`; `owed` is the share of the original balance."""
    values = {name: loans[name].to_numpy()[None] for name in loans}
    made, state, area, term = values["made"], values["state"], values["area"], values["termMonths"]
    age = np.arange(last - made.min())[:, None]
    now = np.minimum(made + 1 + age, last)
    growth = 1 + values["rate"] / 1200
    owed = np.maximum(0, (growth ** term - growth ** age) / (growth ** term - 1))
    incentive = values["rate"] - economy.rate[now]
    return values | {
        "month": made + 1 + age, "owed": owed, "loanAge": age, "balance": values["originalBalance"] * owed,
        "currentLtv": values["originalLtv"] * owed * economy.prices[area, made] / economy.prices[area, now],
        "refinanceIncentive": incentive, "burnout": np.cumsum(incentive > .5, axis=0),
        "spreadAtOrigination": values["rate"] - economy.rate[made], "unemployment": economy.unemployment[state, now],
        "unemploymentChange12m": economy.unemployment[state, now] - economy.unemployment[state, now - 12],
        "hpiChange24m": 100 * (economy.prices[area, now] / economy.prices[area, now - 24] - 1),
        "seniorLtv": 0, "everDelinquent": 0, "modified": 0, "timesLate12m": 0, "monthsSinceLate": 12,
        "daysLateKnown": 0, "daysLateInMonth": 0,
    }
