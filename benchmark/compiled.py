"""The projection of projection.py in Numba: each loan through its life, with the loans shared among the cores."""

import numba
import numpy as np

from book import YANG

BALANCE, AGE, RATE, MODIFIED, DTI, LTV, SCORE, JOBLESS, PRICES, JOBLESS_CHANGE, PRICES_CHANGE, EVER = (
    1 + YANG.index(name) for name in ("balance", "loanAge", "interestRate", "modified", "dti", "currentLtv", "creditScore",
                                      "unemployment", "hpi", "unemploymentChange6m", "hpiChange6m", "everDelinquent"))
PREPAID, DEFAULTED = -2, -1


def project(loans, prices, jobless, model, branches, growth, change):
    """growth and change are the scenario's house prices and unemployment, by months ahead."""
    coefficients, outcomes = np.zeros((len(model), 8, 1 + len(YANG))), np.array([len(slopes) for _, slopes in model])
    for behind, (_, slopes) in enumerate(model):
        coefficients[behind, :len(slopes)] = slopes
    targets = np.zeros((len(branches), 9), np.int64)
    for b, (behind, ever) in enumerate(branches):
        for k, to in enumerate(model[behind][0]):
            targets[b, k] = PREPAID if to == 0 else DEFAULTED if to == 8 else branches.index((to - 1, int(ever or to > 2)))
    columns = loans[["balance", "interestRate", "currentLtv", "modified", "dti", "creditScore"]].to_numpy(float).copy(order="C")
    result = lives(columns, prices.T.copy(), jobless.T.copy(), coefficients, outcomes, targets, np.array(branches), growth, change)
    result[:, [0, 8, 9, 17]] = result[:, [0, 8, 9, 17]].cumsum(axis=0)
    return result


@numba.njit(parallel=True, fastmath=True)
def lives(loans, prices, jobless, coefficients, outcomes, targets, branches, growth, change):
    chunks = 64
    totals = np.zeros((chunks, len(growth), 22))
    for chunk in numba.prange(chunks):
        for i in range(chunk, len(loans), chunks):
            life(loans[i], prices[i], jobless[i], coefficients, outcomes, targets, branches, growth, change, totals[chunk])
    return totals.sum(axis=0)


@numba.njit(fastmath=True, error_model="numpy")
def life(loan, prices, jobless, c, outcomes, targets, branches, growth, change, totals):
    """c holds the coefficients. It is indexed in full, since a slice in the inner loop would count references."""
    opening, rate, ltv, modified, dti, score = loan
    months, monthly = len(growth) - 1, rate / 1200
    payment = opening * monthly / (1 - (1 + monthly) ** -months)
    steady = c[:, :, 0] + c[:, :, RATE] * rate + c[:, :, MODIFIED] * modified + c[:, :, DTI] * dti + c[:, :, SCORE] * score
    owed, paid = np.full(months + 8, opening), np.zeros(months + 8)  # after so many instalments, less 7
    for t in range(8, months + 8):
        owed[t], paid[t] = owed[t - 1] * (1 + monthly) - payment, paid[t - 1] + owed[t - 1] * monthly
    owed[-1] = 0
    mass, after, odds = np.zeros(len(branches) + 2), np.zeros(len(branches) + 2), np.ones(9)
    mass[0], held, earned = 1, opening, 0.0
    for t in range(months):
        price, unemployment, now = prices[6] * growth[t], jobless[6] + change[t], t + 8
        price_change = 100 * (price / (prices[t] if t < 6 else prices[6] * growth[t - 6]) - 1)
        jobless_change = unemployment - (jobless[t] if t < 6 else jobless[6] + change[t - 6])
        per_dollar, defaulted, interest = ltv / opening / growth[t], 0.0, -earned
        for b in range(len(branches)):
            behind, ever = branches[b, 0], branches[b, 1]
            balance, total = owed[now - behind - 1], 1.0
            for k in range(outcomes[behind]):
                odds[k + 1] = np.exp(
                    steady[behind, k] + c[behind, k, AGE] * t + c[behind, k, EVER] * ever
                    + c[behind, k, JOBLESS] * unemployment + c[behind, k, JOBLESS_CHANGE] * jobless_change
                    + c[behind, k, PRICES] * price + c[behind, k, PRICES_CHANGE] * price_change
                    + (c[behind, k, BALANCE] + c[behind, k, LTV] * per_dollar) * balance)
                total += odds[k + 1]
            staying = mass[b] / total
            for k in range(outcomes[behind] + 1):
                after[targets[b, k]] += staying * odds[k]
                if targets[b, k] == DEFAULTED:
                    defaulted += staying * odds[k] * balance
                    interest += staying * odds[k] * paid[now - behind - 1]
        for b in range(len(mass)):
            mass[b], after[b] = after[b], 0
        row, prepaid, before, held, earned = totals[t + 1], mass[PREPAID] * owed[now], held, 0.0, 0.0
        for b in range(len(branches)):
            behind = branches[b, 0]
            row[0 if t == months - 1 and behind == 0 else behind + 1] += mass[b]
            row[10 + behind] += mass[b] * owed[now - behind]
            held += mass[b] * owed[now - behind]
            earned += mass[b] * paid[now - behind]
        row[0] += mass[PREPAID]
        row[8] += mass[DEFAULTED]
        row[9] += prepaid
        row[17] += defaulted
        row[18] += defaulted
        row[19] += prepaid
        row[20] += before - held - defaulted - prepaid
        row[21] += interest + earned + mass[PREPAID] * paid[now]
