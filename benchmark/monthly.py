"""A steady book sent as 120 monthly tapes, beside the same rows in one file, and a late month beside an early one."""

import statistics
import time

from service import Service, compare, require_equal
from tape import OWN, simulate_tape

MONTHS = 120
REPEATS = 5
# Tapes do not really come seconds apart, so compaction is given this long after the last.
PAUSE_SECONDS = 45


def train(service, dataset):
    return service.job(f"/models/{dataset}/versions", {"dataset": dataset, "covariates": list(OWN), "penalty": "none"})


def estimates(version):
    return [each["estimate"] for each in version["equations"][0]["coefficients"]]


def run(directory, size):
    book = simulate_tape(round(5_000 * size), MONTHS)
    whole, tapes = directory / "whole.csv", []
    book.to_csv(whole, index=False)
    for month, rows in book.groupby("month"):
        tapes.append(directory / f"{month}.csv")
        rows.to_csv(tapes[-1], index=False)

    with Service(directory, "2g") as service:
        late = [service.job("/datasets/monthly/imports", files=[tape])[1] for tape in tapes][-REPEATS:]
        for name in ("whole", "warm-up"):
            service.job(f"/datasets/{name}/imports", files=[whole])
        time.sleep(PAUSE_SECONDS)
        # Timed last, when the JIT compiler has done as much for the early months as for the late.
        early = [service.job("/datasets/early/imports", files=[tape])[1] for tape in tapes[:12]][-REPEATS:]
    with Service(directory, "2g") as service:
        for _ in range(2 * REPEATS):
            train(service, "warm-up")
        rounds = [(train(service, "whole"), train(service, "monthly")) for _ in range(1 + REPEATS)]

    (one, one_first), (many, many_first) = rounds[0]
    require_equal("the fits", estimates(many), estimates(one), 1e-12)
    print(f"{len(book) // MONTHS:,} loans a month, {len(book):,} loan-months")
    one_later, many_later = (statistics.median(pair[side][1] for pair in rounds[1:]) for side in (0, 1))
    compare("training, monthly", many_later, "from one import", one_later)
    compare("  not yet in memory", many_first, "from one import", one_first)
    compare("import of month 120", statistics.median(late), "month 10", statistics.median(early))
