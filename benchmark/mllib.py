"""Training on Spark beside MLlib's multinomial logit, on one cluster and the same rows; then the cost of a row."""

import json
import statistics
import subprocess
import time
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from book import YANG, covariates, read, simulate
from cluster import EXECUTOR_MEMORY, PEER, Cluster
from service import JAVA, Service, compare, free_port, require_equal

REPEATS = 5
# Every default follows a delinquency, so with no penalty everDelinquent would have no finite estimate.
TERMS = [term for term in YANG if term != "everDelinquent"]
LOGIT = {"dataset": "book", "scheme": "termination", "covariates": TERMS, "penalty": "none"}
OPENS = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in ("java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch")]


def peer(cluster, rows):
    done = subprocess.run(
        [*JAVA, *OPENS, "-Xmx2g", f"-Dspark.master={cluster.url}", f"-Dspark.executor.memory={EXECUTOR_MEMORY}",
         "-Dspark.ui.enabled=false", "-cp", cluster.jars, PEER / "Mllib.java", rows, str(1 + REPEATS)],
        capture_output=True, text=True, env=cluster.environment)
    if done.returncode:
        raise SystemExit(done.stderr[-3000:])
    return json.loads(done.stdout.splitlines()[-1])


def watched(ui, work):
    """Returns what the work does, with the size of each set of rows that Spark cached meanwhile."""
    def get(path):
        with urllib.request.urlopen(f"http://127.0.0.1:{ui}/api/v1/applications{path}") as answer:
            return json.load(answer)

    application, sizes = get("")[0]["id"], {}
    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(work)
        while not running.done():
            for rdd in get(f"/{application}/storage/rdd"):
                sizes[rdd["id"]] = max(sizes.get(rdd["id"], 0), rdd["memoryUsed"] + rdd["diskUsed"])
            time.sleep(1)
        return running.result(), list(sizes.values())


def costs(service, ui, directory, size):
    files, _ = simulate(directory / "large", 21_000_000 * size, "two-file")
    report, _ = service.job("/datasets/large/imports", files=files)
    rows = report["loanMonths"]
    print(f"{report['loans']:,} loans, {rows:,} loan-months; core-seconds are the job's seconds times the two cores")
    for name, fields in [("empirical", {"family": "empirical"}), ("logit", {"covariates": YANG}),
                         ("grouped hazard", {"family": "grouped-hazard", "covariates": [term for term in TERMS if term != "loanAge"]})]:
        path, body = f"/models/{name.split()[0]}/versions", {"dataset": "large", **fields}
        (_, seconds), cached = watched(ui, lambda: service.job(path, {**body, "engine": "spark"}))
        print(f"{name:16} {seconds:6.1f} s, {2e6 * seconds / rows:.2f} core-seconds a million rows, largest cache "
              f"{max(cached, default=0) / rows:.0f} bytes a row; local engine {service.job(path, body)[1]:.1f} s", flush=True)
    body = {"model": "logit/1", "dataset": "large", "asOf": "2010-06", "severity": {"fixed": 0.3}}
    (spark, seconds), (local, local_seconds) = (service.job("/reserves", {**body, "engine": engine}) for engine in ("spark", "local"))
    require_equal("the reserve", spark["allowance"], local["allowance"], 0.005 / local["allowance"])
    print(f"{'reserve':16} {seconds:6.1f} s for {spark['loans']:,} loans on the book; local engine {local_seconds:.1f} s")


def run(directory, size):
    (loans,), economy = simulate(directory, 2_110_000 * size, "single-file")
    table = covariates(read(loans), economy, from_states=range(7))
    table[TERMS].astype(float).assign(label=table.to.map({-1: 1, 7: 2}).fillna(0))[["label", *TERMS]].to_csv(directory / "rows.csv", index=False)
    del table

    ui = free_port()
    with Cluster(directory) as cluster:
        mllib = peer(cluster, directory / "rows.csv")
        with Service(directory, "6g", f"--rollcast.spark.master={cluster.url}", f"--spark.executor.memory={EXECUTOR_MEMORY}",
                     "--spark.ui.enabled=true", f"--spark.ui.port={ui}", environment=cluster.environment) as service:
            service.job("/macro/imports", files=[economy])
            service.job("/datasets/book/imports", files=[loans])
            # Starts the executors, as the peer's untimed read does.
            _, starting = service.job("/models/start/versions", {"dataset": "book", "family": "empirical", "engine": "spark"})
            jobs = [service.job("/models/bench/versions", {**LOGIT, "engine": "spark"}) for _ in range(1 + REPEATS)]
            local = [service.job("/models/bench/versions", LOGIT) for _ in range(1 + REPEATS)]
            report(jobs, local, mllib, starting)
            costs(service, ui, directory, size)


def report(jobs, local, mllib, starting):
    def figures(version, name):
        return np.array([c[name] for c in version["equations"][0]["coefficients"]]).reshape(2, -1)

    version = jobs[0][0]
    require_equal("rows", version["observations"], mllib["rows"], 0)
    difference = require_equal("the two engines", figures(version, "estimate"), figures(local[0][0], "estimate"), 1e-8)
    theirs = np.reshape(mllib["slopes"], (-1, 3)).T
    loose = np.max(np.abs(theirs[1:] - theirs[0] - figures(version, "estimate")[:, 1:]) / figures(version, "standardError")[:, 1:])
    if not loose < 1:
        raise SystemExit(f"The answers differ: MLlib's slopes, by {loose:.2g} standard errors")
    print(f"{mllib['rows']:,} rows, {len(TERMS)} covariates, 3 outcomes; starting Spark and counting took {starting:.1f} s")
    compare("job on Spark", statistics.median(seconds for _, seconds in jobs[1:]), "MLlib's fit", statistics.median(mllib["seconds"][1:]))
    compare("  first of each", jobs[0][1], "MLlib's fit", mllib["seconds"][0])
    print(f"The local engine takes {statistics.median(seconds for _, seconds in local[1:]):.2f} s, and its coefficients agree to "
          f"{difference:.0e} relative. MLlib stops after {mllib['iterations']} iterations, within {loose:.2g} standard errors.", flush=True)
