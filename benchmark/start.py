"""The time from a first start to the README's first score, beside release 0.1.0.

Each jar is started with its demo on an empty data directory, by the same command. Set ROLLCAST_RELEASED_JAR to the
release's jar, or it is built from this repository's history.
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import time
import urllib.request
from pathlib import Path

from service import JAR, JAVA, compare, free_port, require_equal

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "1cde1be"
STARTS = 3
DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def released_jar(directory):
    if "ROLLCAST_RELEASED_JAR" in os.environ:
        return Path(os.environ["ROLLCAST_RELEASED_JAR"])
    source = directory / "release"
    source.mkdir()
    archive = subprocess.run(["git", "-C", ROOT, "archive", RELEASE], capture_output=True, check=True).stdout
    subprocess.run(["tar", "-xC", source], input=archive, check=True)
    subprocess.run(["mvn", "--batch-mode", "--quiet", "-Dmaven.test.skip=true", "package"], cwd=source, check=True)
    return source / "target" / "rollcast.jar"


def score(port):
    """The answer to the README's request; None while there is none."""
    body = re.search(r"curl localhost:8080/score [^\n]*? -d '(.*?)'", (ROOT / "README.md").read_text(), re.DOTALL)[1]
    request = urllib.request.Request(f"http://127.0.0.1:{port}/score", body.encode(), {"Content-Type": "application/json"})
    try:
        with DIRECT.open(request) as answer:
            return json.load(answer)
    except OSError:
        return None


def start(jar, directory):
    """The first score, the seconds until it came, and those until the log said that the whole demo was ready."""
    port, log, data = free_port(), directory / "start.log", directory / "data"
    began = time.perf_counter()
    process = subprocess.Popen([*JAVA, "-jar", jar, "--rollcast.demo=true", f"--server.port={port}", f"--rollcast.data-dir={data}"],
                               stdout=log.open("w"), stderr=subprocess.STDOUT)

    def until(happened):
        while not (result := happened()):
            if process.poll() is not None or time.perf_counter() - began > 600:
                raise SystemExit(f"{jar} did not set up its demo:\n{log.read_text()}")
            time.sleep(0.25)
        return result, time.perf_counter() - began

    try:
        return *until(lambda: score(port)), until(lambda: "The demo is ready" in log.read_text())[1]
    finally:
        process.terminate()
        process.wait()
        shutil.rmtree(data, ignore_errors=True)


def run(directory, size):
    """The demo has one size. A size below 1 only makes fewer starts."""
    released = released_jar(directory)
    pairs = [(start(JAR, directory), start(released, directory)) for _ in range(max(1, round(STARTS * min(1, size))))]
    ours, theirs = zip(*pairs)
    answers = [[1 + p for p in side[0][0]["results"][0]["horizon"]["distribution"].values()] for side in (ours, theirs)]
    difference = require_equal("the README's score", *answers, 1e-6)
    first, whole, released_first, released_whole = (statistics.median(each[k] for each in side) for side in (ours, theirs) for k in (1, 2))
    compare("first score", first, "release 0.1.0", released_first)
    compare("whole demo", whole, "release 0.1.0", released_whole)
    compare("as each README says", first, "release 0.1.0, which waits for the whole demo,", released_whole)
    print(f"The probabilities agree to {difference:.0e}.")
