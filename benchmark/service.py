"""A Rollcast process on loopback, with a data directory of its own, for one benchmark run."""

import json
import socket
import subprocess
import time
from pathlib import Path

import numpy as np

JAR = Path(__file__).resolve().parent.parent / "target" / "rollcast.jar"
JAVA = ["java", "--add-modules=jdk.incubator.vector"]


def timed(work):
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def compare(name, seconds, peer, peer_seconds):
    print(f"{name:20} {seconds:7.2f} s   {peer} {peer_seconds:.2f} s, ratio {peer_seconds / seconds:.2f}", flush=True)


def require_equal(what, ours, theirs, tolerance):
    """Returns the largest relative difference, or ends the run."""
    difference = np.max(np.abs(np.divide(ours, theirs) - 1))
    if not difference <= tolerance:
        raise SystemExit(f"The answers differ: {what}, by {difference:.1e}")
    return difference


def free_port():
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        return free.getsockname()[1]


class Service:
    def __init__(self, directory, heap, *settings, environment=None, jar=JAR):
        port = free_port()
        self.url = f"http://127.0.0.1:{port}"
        self.log = directory / "service.log"
        self.process = subprocess.Popen(
            [*JAVA, f"-Xmx{heap}", "-jar", jar, f"--server.port={port}", f"--rollcast.data-dir={directory / 'data'}", *settings],
            stdout=self.log.open("w"), stderr=subprocess.STDOUT, env=environment)

    def __enter__(self):
        for _ in range(300):
            if subprocess.run(["curl", "-sf", self.url + "/actuator/health"], capture_output=True).returncode == 0:
                return self
            if self.process.poll() is not None:
                break
            time.sleep(0.3)
        self.__exit__()
        raise SystemExit("Rollcast did not start:\n" + self.log.read_text())

    def __exit__(self, *_):
        self.process.terminate()
        self.process.wait()

    def call(self, path, *options):
        return json.loads(subprocess.run(["curl", "-sS", *options, self.url + path], capture_output=True, check=True).stdout)

    def job(self, path, body=None, files=(), mapping=None):
        """Returns the job's result, and the seconds from sending the request to its success."""
        options = ["-H", "Content-Type: application/json", "-d", json.dumps(body)] if body else []
        if len(files) == 1 and not mapping:
            options += ["-X", "POST", "-H", "Content-Type: application/octet-stream", "-T", files[0]]
        else:
            options += [option for file in files for option in ("-F", f"file=@{file}")]
        if mapping:
            options += ["--form-string", f"mapping={json.dumps(mapping)}"]
        start = time.perf_counter()
        job = self.call(path + "?wait=3600", *options)
        seconds = time.perf_counter() - start
        if job.get("status") != "SUCCEEDED":
            raise SystemExit(f"{path}: {job}")
        return self.call(job["resultUrl"]), seconds

    def peak_megabytes(self):
        """The JVM's peak resident memory so far, as Linux reports it."""
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) / 1024
