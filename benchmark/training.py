"""Import, the estimator alone and the whole training job, beside pandas, statsmodels and scikit-learn."""

import json
import statistics
import subprocess

import numpy as np
import statsmodels.api as sm
from sklearn.linear_model import LogisticRegression
from sklearn.preprocessing import StandardScaler

from book import YANG, covariates, read, simulate
from service import JAR, JAVA, Service, compare, require_equal, timed

REPEATS = 5


def estimator(directory, x, y):
    """Runs the engine's estimator on the same rows, in a JVM of its own."""
    np.vstack([y, x.T]).tofile(directory / "rows")
    subprocess.run(["jar", "xf", JAR, "BOOT-INF/classes", "BOOT-INF/lib"], cwd=directory, check=True)
    path = f"{directory}/BOOT-INF/classes:{directory}/BOOT-INF/lib/*:{JAR.parent / 'test-classes'}"
    return json.loads(subprocess.run(
        [*JAVA, "-Xmx2g", "-cp", path, "io.rollcast.benchmark.EstimatorBenchmark", directory / "rows", str(1 + x.shape[1]), str(2 * REPEATS)],
        check=True, capture_output=True).stdout)


def run(directory, size):
    (loans,), economy = simulate(directory, 2_110_000 * size, "single-file")
    with Service(directory, "2g") as service:
        service.job("/macro/imports", files=[economy])
        report, importing = service.job("/datasets/book/imports", files=[loans])
        jobs = [service.job("/models/bench/versions", {"dataset": "book", "covariates": YANG, "penalty": "none"})
                for _ in range(1 + REPEATS)]

    table, reading = timed(lambda: read(loans))
    require_equal("rows", report["loanMonths"], len(table), 0)
    rows = covariates(table, economy, from_states=[0])
    del table
    x, y = rows[YANG].to_numpy(float), rows.to.map({0: 0, -1: 1, 1: 2}).to_numpy()
    with_constant = sm.add_constant(x)
    peer, statsmodels = timed(lambda: sm.MNLogit(y, with_constant).fit(disp=0))
    # Standardised beforehand and untimed, or it does not converge.
    scaler = StandardScaler().fit(x)
    scaled = scaler.transform(x)
    learnt, scikit = timed(lambda: LogisticRegression(penalty=None, max_iter=1000).fit(scaled, y))
    alone = estimator(directory, x, y)

    theirs = [peer.params.T.ravel(), peer.bse.T.ravel()]
    job = jobs[0][0]["equations"][0]["coefficients"]
    differences = [require_equal("the job's fit", [[c[figure] for c in job] for figure in ("estimate", "standardError")], theirs, 1e-5),
                   require_equal("the estimator's fit", [alone["estimates"], alone["errors"]], theirs, 1e-5)]
    loose = np.max(np.abs((learnt.coef_[1:] - learnt.coef_[0]) / scaler.scale_ - peer.params[1:].T) / peer.bse[1:].T)

    print(f"{report['loans']:,} loans, {report['loanMonths']:,} loan-months, {loans.stat().st_size / 1e6:,.0f} MB; "
          f"{len(y):,} rows out of CURRENT, {len(YANG)} covariates, 3 outcomes")
    compare("import", importing, "pandas.read_csv", reading)
    warm = statistics.median(alone["seconds"][REPEATS:])
    compare("estimator", warm, "statsmodels", statsmodels)
    compare("estimator", warm, "scikit-learn", scikit)
    compare("  first in its JVM", alone["seconds"][0], "statsmodels", statsmodels)
    compare("training job", statistics.median(seconds for _, seconds in jobs[1:]), "statsmodels", statsmodels)
    compare("  first after start", jobs[0][1], "statsmodels", statsmodels)
    print(f"Coefficients and errors agree with statsmodels to {max(differences):.0e} relative; "
          f"scikit-learn stops within {loose:.2g} standard errors.")
