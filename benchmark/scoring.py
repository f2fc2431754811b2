"""POST /score for one loan, beside the same server's liveness probe, idle and during training."""

import json
import statistics
import subprocess
from concurrent.futures import ThreadPoolExecutor
from threading import Event

from book import YANG, simulate
from service import Service

LOAN = {"loanId": "A1", "month": "2017-06", "monthsDelinquent": 1, "balance": 182000, "interestRate": 4.5, "originalBalance": 200000,
        "originationMonth": "2013-04", "termMonths": 360, "creditScore": 700, "originalLtv": 80, "dti": 36, "propertyState": "CA",
        "modified": False}

REPORT = """
function done(summary, latency)
  local failed = summary.errors.status + summary.errors.timeout + summary.errors.read + summary.errors.connect
  print(string.format("%f %f %f %d", 1e6 * summary.requests / summary.duration, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3, failed))
end
"""


def load(directory, url, body, seconds):
    """Requests a second, then the median and 99th percentile in milliseconds."""
    script = directory / "request.lua"
    script.write_text(REPORT + (f"wrk.method = 'POST'\nwrk.headers['Content-Type'] = 'application/json'\nwrk.body = [==[{json.dumps(body)}]==]\n"
                                if body else ""))
    output = subprocess.run(["wrk", "-t1", "-c16", f"-d{seconds}s", "-s", script, url], check=True, capture_output=True, text=True).stdout
    *figures, failed = map(float, output.splitlines()[-1].split())
    if failed:
        raise SystemExit(f"{failed:.0f} requests to {url} failed.")
    return figures


def run(directory, size):
    files, economy = simulate(directory, 1_000_000 * size, "two-file")
    with Service(directory, "2g") as service:
        service.job("/macro/imports", files=[economy])
        service.job("/datasets/book/imports", files=files)
        specification = {"dataset": "book", "covariates": YANG}
        alone = [service.job("/models/bench/versions", specification)[1] for _ in range(7)]
        body = {"model": "bench", "loans": [LOAN]}
        answer = service.call("/score", "-H", "Content-Type: application/json", "-d", json.dumps(body))["results"][0]
        if "nextMonth" not in answer:
            raise SystemExit(f"The loan was not scored: {answer}")
        liveness, score = (service.url + "/actuator/health/liveness", None), (service.url + "/score", body)
        for _ in range(2):  # until the JIT compiler is done
            load(directory, *liveness, 10)
            load(directory, *score, 20)
        figures = {"liveness": load(directory, *liveness, 10), "/score": load(directory, *score, 10)}

        finished, beside = Event(), []

        def train():
            while not finished.is_set():
                beside.append(service.job("/models/other/versions", specification)[1])

        with ThreadPoolExecutor() as pool:
            training = pool.submit(train)
            try:
                figures["/score, while training"] = load(directory, *score, 20)
            finally:
                finished.set()
            training.result()

    print(f"While training, /score keeps {figures['/score, while training'][0] / figures['/score'][0]:.0%} of its rate; "
          f"a job takes {statistics.median(alone[2:]):.1f} s alone, and {statistics.median(beside[:-1] or beside):.1f} s beside it.")
    for name, (rate, median, tail) in figures.items():
        print(f"{name:24} {rate:8,.0f} a second, {rate / figures['liveness'][0]:4.0%} of liveness   p50 {median:.2f} ms   p99 {tail:.1f} ms")
