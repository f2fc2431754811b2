"""Carries loans through the nine states, and through tiers of payment history within the first two. The engine is tested against this."""
import numpy as np

import terms

# A tier is the months late of the last twelve, and the months since the last. Three or more count as six.
TIMES, CLEAN = (1, 2, 6), (0, 12)
# After a cure, the tier's months since, and the mean months that a loan spends there before it fades to the next.
RECENT, EARLIER = 2, 7.5
MONTHS_IN = {RECENT: 3, EARLIER: 8}
# Each is taken twice: for loans that have never been 60 days behind, and for those that have.
CURRENT = [(ever, *tier) for ever in (0, 1) for tier in [CLEAN, *((times, since) for times in TIMES for since in MONTHS_IN)]]
LATE = [(ever, times, 0) for ever in (0, 1) for times in TIMES]
HISTORY = ("everDelinquent", "timesLate12m", "monthsSinceLate")


def routes(origins, ends, route):
    """The share of each origin's loans that goes to each end."""
    return np.array([[route(*origin).get(end, 0) for origin in origins] for end in ends], np.float32)


def faded(ever, times, since):
    leaves = 1 / MONTHS_IN.get(since, np.inf)
    return {(ever, times, EARLIER) if since == RECENT else (ever, *CLEAN): leaves} | {(ever, times, since): 1 - leaves}


def late_again(ever, times, _):
    return {(ever, TIMES[min(times, 2)], 0): 1}


STAYS, MISSES = routes(CURRENT, CURRENT, faded), routes(CURRENT, LATE, late_again)
CURES, STAYS_LATE = routes(LATE, CURRENT, lambda ever, times, _: {(ever, times, RECENT): 1}), routes(LATE, LATE, late_again)
CURED_FROM_DEEP, LATE_FROM_DEEP = CURRENT.index((1, TIMES[-1], RECENT)), LATE.index((1, TIMES[-1], 0))


def factors(equation, tiers):
    """What each tier multiplies a clean loan's odds by."""
    own = {term: value for term, value in equation.items() if term.startswith(HISTORY)}
    return np.exp([[terms.log_odds(own, dict(zip(HISTORY, tier)))] for tier in tiers]).astype(np.float32)


def project(model, odds, counts, default_at=7):
    """Follows loans that start current and clean, until they first fall `default_at` months behind.

    `model` and `odds` are by months behind and then by move: its equation, and a clean loan's odds against staying. The odds
    run month by month over the first `counts[t]` loans. The answer runs likewise, and holds the chance of each flow.
    """
    now, then = ({move: factors(equation, tiers) for move, equation in model[k].items()} for k, tiers in enumerate([CURRENT, LATE]))
    current, late, deep = (np.zeros((size, counts[0]), np.float32) for size in (len(CURRENT), len(LATE), default_at + 1))
    current[0] = 1
    by_times = np.array([[times == each for _, times, _ in CURRENT] for each in (0, *TIMES)], np.float32)
    flows = {(k, move): np.zeros(sum(counts), np.float32) for k in range(3) for move in ["stay", *model[k]]}
    flows |= {name: np.zeros(sum(counts), np.float32) for name in ["default", "payoff"]}
    flows |= {name: np.zeros((len(by_times), sum(counts)), np.float32) for name in ["by times", "misses by times"]}
    flows["live"] = np.zeros(sum(counts), np.float32)
    for end, n in zip(np.cumsum(counts), counts):
        at = slice(end - n, end)
        moved = []
        for k, mass in enumerate([current[:, :n], late[:, :n], *deep[2:default_at, :n]]):
            each = {move: rate[at] * (now, then)[k][move] if k < 2 else rate[at] for move, rate in odds[k].items()}
            stay = mass / (1 + sum(each.values()))
            moved.append({"stay": stay} | {move: stay * rate for move, rate in each.items()})
        flows["by times"][:, at], flows["misses by times"][:, at] = by_times @ current[:, :n], by_times @ moved[0]["worsen"]
        for k, moves in enumerate(moved[:3]):
            for move, mass in moves.items():
                flows[k, move][at] = mass.sum(0) if k < 2 else mass
        current = STAYS @ moved[0]["stay"] + CURES @ moved[1]["cure"]
        late = MISSES @ moved[0]["worsen"] + STAYS_LATE @ moved[1]["stay"]
        deep = np.zeros((default_at + 1, n), np.float32)
        deep[2] = flows[1, "worsen"][at]
        for k, moves in enumerate(moved[2:], 2):
            current[CURED_FROM_DEEP] += moves["cure"]
            deep[k - 1:k + 2] += moves["improve"], moves["stay"], moves["worsen"]
        late[LATE_FROM_DEEP] += deep[1]
        flows["default"][at] = deep[default_at]
        flows["payoff"][at] = flows[0, "payoff"][at] + flows[1, "payoff"][at] + sum(moves["payoff"] for moves in moved[2:])
        flows["live"][at] = current.sum(0) + late.sum(0) + deep[2:default_at].sum(0)
    return flows
