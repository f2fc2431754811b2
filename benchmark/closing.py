"""A reserve with own columns that it does not use, beside one with none; and a memo and a pack read a second time."""

import statistics
import subprocess

import numpy as np

from service import Service, compare, require_equal, timed
from tape import OWN, simulate_tape

REPEATS = 5
SCORES = range(620, 820, 20)
POOLS = [{"name": f"Scores to {low + 19}", "filter": {"creditScore": {"max": low + 19}}} for low in SCORES[:-1]] + [{"name": "The rest"}]


def tapes(loans):
    """Four months of a simulated book: plain, and with ten columns each of dates, codes and words."""
    plain = simulate_tape(loans, 4).drop(columns=list(OWN))
    loan = plain.loan_id
    plain = plain.assign(credit_score=SCORES[0] + loan * 37 % 200, original_ltv=50 + loan * 11 % 46, dti=15 + loan * 7 % 35)
    own = {}
    for j in range(10):
        own[f"udf_a{j}"] = np.datetime_as_string(np.datetime64("2005-01-01") + (loan * (j + 3) % 3000).to_numpy())
        own[f"udf_b{j}"] = "A" + (loan * (j + 3) % 41).astype(str)
        own[f"udf_c{j}"] = np.array(["north", "south", "east", "west", "central"])[loan // (j + 1) % 5]
    return plain, plain.assign(**own)


def run(directory, size):
    loans = round(10_000 * size)
    with Service(directory, "2g") as service:
        for name, tape in zip(("plain", "wide"), tapes(loans)):
            tape.to_csv(directory / f"{name}.csv", index=False)
            service.job(f"/datasets/{name}/imports", files=[directory / f"{name}.csv"])

        def reserve(dataset, **fields):
            return service.job("/reserves", {"dataset": dataset, **fields})

        def read(document):
            """The seconds of a first reading, which explains the change between two new runs, and of a second."""
            opening, closing = (reserve("wide", asOf=month, pools=POOLS)[0]["id"] for month in ("2015-01", "2015-04"))
            call = ["curl", "-sSf", "-o", directory / document, f"{service.url}/reserves/{closing}/{document}?from={opening}"]
            return [timed(lambda: subprocess.run(call, check=True))[1] for _ in range(2)]

        rounds = [(reserve("wide"), reserve("plain")) for _ in range(2 * REPEATS)][REPEATS:]
        readings = {document: [read(document) for _ in range(4)][1:] for document in ("memo", "evidence")}

    require_equal("the allowance", *(each["allowance"] for each, _ in rounds[0]), 1e-12)
    print(f"{loans:,} loans on the reference model; the memo and pack have {len(POOLS)} pools")
    wide, plain = (statistics.median(pair[side][1] for pair in rounds) for side in (0, 1))
    compare("30 unused columns", wide, "none", plain)
    for document, pairs in readings.items():
        first, second = map(statistics.median, zip(*pairs))
        compare(f"second {document}", second, "the first", first)
