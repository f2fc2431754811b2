"""Records what release 0.1.0 made of each kind of job and each family of model, for ReleasedWorkTest.

Start that release with the demo and an empty data directory, and then run:
    python3 released_work.py URL DATA_DIRECTORY OUT.zip
Needs curl and psql. The loans are the demo's simulated ones.
"""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

url, data, out = sys.argv[1:]
DEMO = {"dataset": "demo", "from": "2009-01", "to": "2012-12"}
SCORED = {**DEMO, "covariates": ["creditScore"]}
LOAN = {"month": "2012-06", "monthsDelinquent": 0, "creditScore": 680, "originalBalance": 250000, "interestRate": 6,
        "termMonths": 360, "loanAge": 24, "propertyState": "OH"}
MODELS = {
    "logit": SCORED,
    "hazard-logit": {**SCORED, "baseline": "polynomial"},
    "cox": {**SCORED, "family": "cox"},
    "grouped-hazard": {**SCORED, "family": "grouped-hazard", "baseline": "psa"},
    "regime": {**DEMO, "family": "regime", "thresholds": [6]},
    "given-matrix": {"family": "given-matrix", "states": ["PREPAID", "CURRENT"], "matrix": [[1, 0], [0.02, 0.98]]},
    "given-curves": {"family": "given-curves", "psa": 150, "sda": 100},
    **{family: {**DEMO, "family": family, "scheme": "termination"}
       for family in ("empirical", "grey", "arima", "markov-switching", "score-driven")},
}


def call(method, path, body=None, key=None):
    command = ["curl", "-sS", "--fail-with-body", "-X", method, url + path]
    if body is not None:
        kind = "text/csv" if isinstance(body, str) else "application/json"
        command += ["-H", f"Content-Type: {kind}", "--data-binary", body if isinstance(body, str) else json.dumps(body)]
    if key:
        command += ["-H", f"Idempotency-Key: {key}"]
    return json.loads(subprocess.run(command, check=True, capture_output=True).stdout)


def job_row(job_id):
    postgres = Path(data, "postgres")
    port = (postgres / "data/postmaster.pid").read_text().splitlines()[3]
    query = f"select row_to_json(j) from (select id, kind, lane, fingerprint, work from job where id = '{job_id}') j"
    environment = {**os.environ, "PGPASSWORD": (postgres / "password").read_text().strip()}
    return json.loads(subprocess.check_output(["psql", "-Ath", "127.0.0.1", "-p", port, "-U", "postgres", "-c", query], env=environment))


jobs = []


def job(path, body, method="POST"):
    key = f"released-{len(jobs)}"
    ended = call(method, path + ("&" if "?" in path else "?") + "wait=300", body, key)
    assert ended["status"] == "SUCCEEDED", ended
    jobs.append({"method": method, "path": path, "body": body, "key": key, **job_row(ended["id"])})
    return ended["id"]


job("/macro/imports?economy=released", "series,region,month,value\nhpi,US,2024-01,100\n")
job("/datasets/released/imports?month=2024-01", "loan_id,dpd\nA,0\n")
job("/datasets/released/imports/1", None, "DELETE")
job("/count-tables/released/imports", "month,from,to,count\n2024-01,CURRENT,CURRENT,9\n2024-01,CURRENT,PREPAID,1\n")
job("/models/released/versions", SCORED)
job("/severities/released/versions", {"dataset": "demo"})
job("/scorings", {"model": "released", "dataset": "demo", "horizonMonths": 3})
job("/projections", {"model": "released", "dataset": "demo", "months": 3, "scenario": "demo-bust", "intervals": {"draws": 20}})
reserve = job("/reserves", {"model": "released", "loans": [{**LOAN, "loanId": "A", "originalLtv": 90}], "severity": {"model": "released"}})
job("/reserve-changes", {"from": reserve, "to": reserve})
job("/validations", {"model": "released", "dataset": "demo", "split": {"share": 0.3}})
job("/validations/cross-model", SCORED)
job("/validations/rolling-origin", {**DEMO, "scheme": "termination"})

exports = []
for name, specification in MODELS.items():
    call("POST", f"/models/{name}/versions?wait=300", specification)
    score = call("POST", "/score", {"model": f"{name}/1", "horizonMonths": 12, "loans": [LOAN]})
    exports.append({"name": name, "export": call("GET", f"/models/{name}/versions/1/export"), "loan": LOAN,
                    "distribution": score["results"][0]["horizon"]["distribution"]})

with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
    archive.writestr("jobs.json", json.dumps(jobs))
    archive.writestr("exports.json", json.dumps(exports))
