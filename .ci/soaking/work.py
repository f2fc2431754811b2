"""The callers: a round of jobs for each fault, and scoring throughout. All the loans are simulated."""

import contextlib
import random
import threading
import time
from collections import Counter, namedtuple
from concurrent.futures import ThreadPoolExecutor

from .servers import until

LOANS, MONTHS, IMPORTS_IN_A_DATASET = 200, 24, 5
TRAINING = {"scheme": "termination", "covariates": ["creditScore"]}
SCORE = {"model": "base", "horizonMonths": 12,
         "loans": [{"loanId": "A", "month": "2023-12", "state": "CURRENT", "creditScore": 680}]}
TRY_AGAIN = {429, 503, 507}

Tape = namedtuple("Tape", "text rows cents")
Accepted = namedtuple("Accepted", "id kind tape")


def tape(prefix, chance):
    """Whole histories of loans that no other tape has, so that a dataset is the sum of its imports."""
    lines, cents = ["loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,originationMonth,creditScore,exit"], 0
    for loan in range(LOANS):
        score, balance, behind = chance.randint(600, 800), chance.randint(5_000_000, 40_000_000), 0
        for month in range(MONTHS):
            ending = "default" if behind >= 4 else "prepaid" if month and chance.random() < 0.01 else ""
            lines.append(f"{prefix}-{loan},{2022 + month // 12}-{month % 12 + 1:02},{behind},{balance / 100:.2f},"
                         f"6.5,2051-12,2021-12,{score},{ending}")
            cents += balance
            if ending:
                break
            behind = behind + 1 if chance.random() < (0.6 if behind else (820 - score) / 4000) else 0
            balance -= balance // 900
    return Tape("\n".join(lines) + "\n", len(lines) - 1, cents)


def unemployment(level):
    return "series,region,month,value\n" + "".join(
        f"unemployment,{region},{year}-{month:02},{level:.3f}\n"
        for region in ("US", "OH", "TX") for year in (2021, 2022, 2023) for month in range(1, 13))


class Work:
    def __init__(self, site, seed):
        self.site = site
        self.chance = random.Random(f"work {seed}")
        self.accepted = []
        self.statuses = Counter()
        self.broken = []

    def prepare(self):
        # Every ending is noted by the database itself, in the transaction that makes it.
        self.site.postgres.rows("""
            create schema soak;
            create table soak.ending (job uuid);
            create function soak.note() returns trigger language plpgsql
                as 'begin insert into soak.ending values (new.id); return null; end';
            create trigger ending after update on job for each row
                when (new.ended_at is distinct from old.ended_at or (old.ended_at is not null and new.status <> old.status))
                execute function soak.note()""")
        first = tape("base", self.chance)
        self.submit("import", "/datasets/base/imports", first.text, "base-import", 0, first)
        self.settle(0)
        self.submit("training", "/models/base/versions", {"dataset": "base", **TRAINING}, "base-training", 1)
        self.settle(0)
        self.site.warm = lambda instance: instance.read("/score", SCORE)["results"]
        self.score, _ = map(self.site.warm, self.site.instances)

    def call(self, instance, path, body, key=None):
        """Notes any answer but a success or a request to try again, and silence from an instance that was up."""
        before = instance.outages
        reply = instance.call("POST", path, body, key)
        excused = before % 2 == 1 or before != instance.outages
        self.statuses["scores" if path == "/score" else "submissions", reply.status] += 1
        if reply.status not in {200, 202, *TRY_AGAIN} and not (excused and reply.status == 0):
            self.broken.append(f"{time.strftime('%X')} {path} on {instance.name} gave {reply}")
            print("    " + self.broken[-1], flush=True)
        return reply, excused

    def submit(self, kind, path, body, key, turn, sent=None, delay=0):
        """Asks each instance in turn, under one Idempotency-Key, until one accepts."""
        time.sleep(delay)
        turns = iter(range(turn, 1 << 30))

        def accepted():
            reply, _ = self.call(self.site.instances[next(turns) % 2], path, body, key)
            if reply.status == 202:
                self.accepted.append(Accepted(reply.body["id"], kind, sent))
            elif 400 <= reply.status < 500 and reply.status not in TRY_AGAIN:
                raise SystemExit(f"{path} gave {reply}")
            return reply.status == 202
        until(f"{path} to be accepted", accepted, pause=0.5)

    @contextlib.contextmanager
    def round(self, number):
        """Sends an import, a training, a reserve and one other job over the next two seconds."""
        newest = self.site.postgres.rows("select name from dataset order by id desc limit 1")[0][0]
        model = self.site.postgres.rows("select model || '/' || version from model_version order by id desc limit 1")[0][0]
        sent = tape(f"r{number}", self.chance)
        jobs = [("import", f"/datasets/book-{number // IMPORTS_IN_A_DATASET}/imports", sent.text, sent),
                ("training", f"/models/model-{number % 3}/versions", {"dataset": newest, **TRAINING}, None),
                ("reserve", "/reserves", {"dataset": newest, "model": model, "severity": {"fixed": 0.3}}, None),
                ("scoring", "/scorings", {"dataset": newest, "model": model, "horizonMonths": 12}, None) if number % 2 else
                ("macro-import", "/macro/imports", unemployment(4 + number / 1000), None)]
        with ThreadPoolExecutor(len(jobs)) as callers:
            calls = [callers.submit(self.submit, kind, path, body, f"{kind}-{number}", self.chance.randrange(2), rows,
                                    self.chance.uniform(0, 2)) for kind, path, body, rows in jobs]
            yield
            for call in calls:
                call.result()

    def settle(self, leaving):
        """A few jobs may be left open, so that some meet one fault after another."""
        def few_open():
            self.site.postgres.revive()
            return int(self.site.postgres.rows("select count(*) from job where ended_at is null")[0][0]) <= leaving
        until("jobs to end", few_open, pause=1)

    @contextlib.contextmanager
    def scoring(self):
        """A loan is scored on each instance twice a second. The answer is owed whatever the database is doing."""
        stop = threading.Event()

        def score(instance):
            while not stop.wait(0.5):
                reply, excused = self.call(instance, "/score", SCORE)
                if reply.body["results"] != self.score if reply.status == 200 else reply.status in TRY_AGAIN and not excused:
                    self.broken.append(f"{time.strftime('%X')} a score on {instance.name} gave {reply}")

        with ThreadPoolExecutor(2) as callers:
            calls = [callers.submit(score, instance) for instance in self.site.instances]
            try:
                yield
            finally:
                stop.set()
        for call in calls:
            call.result()
