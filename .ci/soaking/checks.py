"""What must hold once the faults are over. Each check yields a sentence for whatever does not."""

import time
from collections import Counter
from datetime import datetime

from .servers import Instance
from .work import SCORE

# A job may fail, for the fault that it met.
FAIR_FAILURES = {"disk-full", "database-unavailable"}
DEATHS_TO_LOSE_A_JOB = 3
RERUN_AFTER_RESTORE = 5

# Where each kind's results are, as the URLs that their jobs give.
STORED = {
    "import": "select '/datasets/' || name || '/imports/' || r.revision from dataset_revision r join dataset d on d.id = dataset_id",
    "macro-import": "select '/macro/imports/' || revision from macro_revision",
    "training": "select '/models/' || model || '/versions/' || version from model_version",
    "reserve": "select '/reserves/' || id from report full join reserve_run using (id) where kind is distinct from 'scoring'",
    "scoring": "select '/scorings/' || id from report where kind = 'scoring'",
}


def afterwards(site, work):
    jobs = {job.id: site.instances[0].read(f"/jobs/{job.id}") for job in work.accepted}
    describe(site, work, jobs)
    done = [job for job in jobs.values() if job["status"] == "SUCCEEDED"]
    reserves = [job["resultUrl"] for job in done if job["kind"] == "reserve"]
    return [*ended_once(site, work, jobs), *whole_revisions(site, work, jobs), *nothing_left(site),
            *reruns(site.instances, reserves), *restores(site, [job["resultUrl"] for job in done], reserves)]


def describe(site, work, jobs):
    endings = Counter((job["kind"], (job.get("error") or {}).get("code", "succeeded")) for job in jobs.values())
    again = site.postgres.rows("select count(*) from job where attempt > 1")[0][0]
    print(f"{len(jobs)} jobs, {again} of them started more than once:", dict(sorted(endings.items())))
    print("Answers by status, 0 for none:", dict(sorted(work.statuses.items())))
    print("Commits whose answer was lost:", sum(instance.relay.commits_lost for instance in site.instances), flush=True)


def failed_fairly(site, job):
    code = (job.get("error") or {}).get("code")
    if code != "worker-lost":
        return code in FAIR_FAILURES
    created, ended = (datetime.fromisoformat(job[field][:19] + "+00:00").timestamp() for field in ("createdAt", "endedAt"))
    return sum(created <= moment <= ended + 1 for each in site.instances for moment in each.struck_at) >= DEATHS_TO_LOSE_A_JOB


def ended_once(site, work, jobs):
    rows = site.postgres.rows
    endings = dict(rows("select id, count(e.job) from job j left join soak.ending e on e.job = j.id group by id"))
    if len(jobs) != len(work.accepted) or set(endings) != set(jobs):
        yield f"{len(work.accepted)} requests were accepted, and there are {len(endings)} jobs"
    for id, job in jobs.items():
        if endings.get(id) != "1":
            yield f"The job {id} ended {endings.get(id)} times"
        if job["status"] != "SUCCEEDED" and not failed_fairly(site, job):
            yield f"A job ended badly: {job}"
    for kind, query in STORED.items():
        given = Counter(job["resultUrl"] for job in jobs.values() if job["kind"] == kind and job["status"] == "SUCCEEDED")
        stored = Counter(url for url, in rows(query))
        if given != stored or not given:
            yield f"Jobs of the kind {kind} claim {list(given - stored)}, and none claims {list(stored - given)}"
    for id, in rows("select id from job j where not exists"
                    " (select from audit_entry where job_id = j.id and job_status = j.status)"):
        yield f"The audit log lacks the ending of the job {id}"


def whole_revisions(site, work, jobs):
    """Each import's stored rows and balances against its tape's, and each revision against its imports."""
    rows = site.postgres.rows
    sent = {jobs[job.id]["resultUrl"]: job.tape for job in work.accepted if job.tape and jobs[job.id]["status"] == "SUCCEEDED"}
    stored = {url: (int(count), int(cents)) for url, count, cents in rows("""
        select concat('/datasets/', name, '/imports/', s.revision), count(*),
               sum(round(balance[least(i, cardinality(balance))]::numeric * 100))
        from loan_segment s left join dataset d on d.id = dataset_id, generate_series(1, length) i group by 1""")}
    for url in sent.keys() | stored.keys():
        expected = (sent[url].rows, sent[url].cents) if url in sent else None
        if stored.get(url) != expected:
            yield f"{url} holds {stored.get(url)} rows and cents, and {expected} were sent"
    for name, latest in rows("select name, revision from dataset"):
        total = 0
        if latest == "0":
            yield f"The dataset {name} has no revision"
        for revision in range(1, int(latest) + 1):
            total += stored.get(f"/datasets/{name}/imports/{revision}", (0, 0))[0]
            if site.instances[1].read(f"/datasets/{name}?revision={revision}")["loanMonths"] != total:
                yield f"Revision {revision} of {name} does not have its imports' {total} loan-months"
    for revision, in rows("select revision from macro_revision left join macro_series using (economy, revision)"
                          " group by 1 having sum(cardinality(observations)) is distinct from 3 * 36"):
        yield f"Macro revision {revision} is not whole"


def nothing_left(site):
    def leftovers():
        tables = [table for table in ("upload_piece", "staged_piece", "scheduled_tasks")
                  if site.postgres.rows(f"select 1 from {table} limit 1")]
        return tables + [str(path) for instance in site.instances for path in instance.disk.path.glob("data/scratch/*/*")]

    # An instance keeps its copy of an upload for 40 seconds.
    deadline = time.monotonic() + 60
    while leftovers() and time.monotonic() < deadline:
        time.sleep(2)
    for leftover in leftovers():
        yield f"Ended jobs left something in {leftover}"


def reruns(instances, reserves):
    for turn, url in enumerate(reserves):
        instance = instances[turn % len(instances)]
        before, after = instance.read(url), instance.result(f"{url}/rerun", {})
        if not before["allowance"] > 0 or f"{before['allowance']:.2f}" != f"{after['allowance']:.2f}":
            yield f"{url} was {before['allowance']}, and reruns to {after['allowance']}"
        if instance.read(f"{url}/loans") != instance.read(f"/reserves/{after['id']}/loans"):
            yield f"{url} reruns to another table of loans"


def restores(site, results, reserves):
    backup = site.directory / "backup.zip"
    site.command("backup", backup, "postgres")
    site.postgres.rows("create database restored")
    site.command("restore", backup, "restored")
    original, restored = site.instances[0], Instance("restored", site, "restored")
    restored.await_health()
    tables = [f"{url}/loans" for url in results if url.startswith(("/reserves", "/scorings"))]
    for url in [*results, *tables, "/datasets?size=10000", "/models", "/jobs?size=10000", "/reserves?size=10000"]:
        if original.read(url) != restored.read(url):
            yield f"{url} differs after a restore"
    if original.read("/score", SCORE) != restored.read("/score", SCORE):
        yield "A score differs after a restore"
    yield from reruns([restored], reserves[-RERUN_AFTER_RESTORE:])
