"""Spark's standalone master and two workers of one core each, on loopback."""

import os
import subprocess
import time
from pathlib import Path

from service import free_port

PEER = Path(__file__).resolve().parent / "spark"
EXECUTOR_MEMORY = "6g"


def spark_home():
    if "SPARK_HOME" in os.environ:
        return Path(os.environ["SPARK_HOME"])
    subprocess.run(["mvn", "--quiet", "--batch-mode", "--file", PEER / "pom.xml"], check=True, stdout=subprocess.DEVNULL)
    return PEER / "target"


class Cluster:
    def __init__(self, directory):
        self.directory, self.home, self.port, self.processes = directory, spark_home(), free_port(), []
        self.url = f"spark://127.0.0.1:{self.port}"
        self.jars = f"{self.home}/jars/*"
        self.environment = {**os.environ, "SPARK_HOME": str(self.home), "SPARK_SCALA_VERSION": "2.13", "SPARK_LOCAL_IP": "127.0.0.1"}

    def __enter__(self):
        try:
            self.start("master.Master", "I have been elected leader", "--port", str(self.port))
            for worker in range(2):
                self.start("worker.Worker", "Successfully registered", "--cores", "1", "--memory", EXECUTOR_MEMORY,
                           "--work-dir", self.directory / f"work{worker}", self.url)
        except BaseException:
            self.__exit__()
            raise
        return self

    def start(self, role, ready, *arguments):
        log = self.directory / f"spark{len(self.processes)}.log"
        self.processes.append(subprocess.Popen(
            ["java", "-Xmx256m", "-Dspark.master.rest.enabled=false", f"-Dspark.local.dir={self.directory}", "-cp", self.jars,
             f"org.apache.spark.deploy.{role}", "--host", "127.0.0.1", "--webui-port", "0", *arguments],
            stdout=log.open("w"), stderr=subprocess.STDOUT, env=self.environment))
        for _ in range(300):
            if ready in log.read_text():
                return
            time.sleep(0.2)
        raise SystemExit(f"Spark's {role} did not start:\n" + log.read_text())

    def __exit__(self, *_):
        for process in reversed(self.processes):
            process.terminate()
            process.wait()
