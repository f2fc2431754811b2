"""The distribution beside the jar of release 0.2.0: the README's command, a first start, and then the jar's /score.

Needs mvn -Pdist package. Set ROLLCAST_RELEASED_JAR to the release's jar, or it is built from this repository's history.
The two have different reference models, so only the scores under version 1 are compared.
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

from scoring import LOAN, load
from service import JAR, JAVA, Service, compare, free_port, require_equal, timed

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "190894e"
LAUNCHER = ROOT / "target" / "rollcast" / "bin" / "rollcast"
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


def start(program, directory):
    """The seconds until the first score came, and those until the log said that the whole demo was ready."""
    port, log, data = free_port(), directory / "start.log", directory / "data"
    began = time.perf_counter()
    process = subprocess.Popen([*program, "--rollcast.demo=true", f"--server.port={port}", f"--rollcast.data-dir={data}"],
                               stdout=log.open("w"), stderr=subprocess.STDOUT)

    def until(happened):
        while not (result := happened()):
            if process.poll() is not None or time.perf_counter() - began > 600:
                raise SystemExit(f"{program[-1]} did not set up its demo:\n{log.read_text()}")
            time.sleep(0.1)
        return result, time.perf_counter() - began

    try:
        return until(lambda: score(port))[1], until(lambda: "The demo is ready" in log.read_text())[1]
    finally:
        process.terminate()
        process.wait()
        shutil.rmtree(data, ignore_errors=True)


def command(program, directory):
    """The seconds that the README's command takes."""
    arguments = ["reserve", ROOT / "samples" / "simulated-2024-12.csv", "--simulated", "--out", directory / "q4"]
    seconds = timed(lambda: subprocess.run([*program, *arguments], capture_output=True, check=True))[1]
    shutil.rmtree(directory / "q4")
    return seconds


def one_loan(jars, directory):
    """Each jar's calls a second, in turns, once the JIT compiler is done."""
    body = {"model": "reference/1", "loans": [LOAN]}
    for name in "ab":
        (directory / name).mkdir()
    with Service(directory / "a", "2g", jar=jars[0]) as ours, Service(directory / "b", "2g", jar=jars[1]) as theirs:
        answers = [each.call("/score", "-H", "Content-Type: application/json", "-d", json.dumps(body)) for each in (ours, theirs)]
        require_equal("a score", *([1 + p for p in each["results"][0]["nextMonth"].values()] for each in answers), 1e-9)
        rates = [[load(directory, each.url + "/score", body, seconds)[0] for each in (ours, theirs)] for seconds in (40, 20, 5, 5, 5, 5, 5)]
    return [statistics.median(each) for each in zip(*rates[2:])]


def run(directory, size):
    """The demo has one size. A size below 1 only makes fewer starts."""
    released = released_jar(directory)
    turns = range(max(1, round(STARTS * min(1, size))))
    commands = [(command([LAUNCHER], directory), command(["java", "-jar", released], directory)) for _ in turns]
    ours, theirs = map(statistics.median, zip(*commands))
    compare("README's command", ours, "release 0.2.0", theirs)
    starts = [(*start([LAUNCHER], directory), *start([*JAVA, "-jar", released], directory)) for _ in turns]
    first, whole, released_first, released_whole = map(statistics.median, zip(*starts))
    compare("first score", first, "release 0.2.0", released_first)
    compare("whole demo", whole, "release 0.2.0", released_whole)
    ours, theirs = one_loan([JAR, released], directory)
    print(f"one-loan /score      {ours:,.0f} a second   release 0.2.0 {theirs:,.0f}, ratio {ours / theirs:.2f}")
