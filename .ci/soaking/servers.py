"""The processes and disks under test. Each is started here, and ended when the soak ends."""

import contextlib
import errno
import http.client
import json
import os
import pwd
import shutil
import signal
import socket
import subprocess
import time
from collections import namedtuple
from pathlib import Path

from .relay import Relay

JAVA = [os.path.join(os.environ["JAVA_HOME"], "bin/java") if "JAVA_HOME" in os.environ else "java",
        "-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC",
        "-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote"]
PATIENCE_SECONDS = 300
CALL_SECONDS = 90

Reply = namedtuple("Reply", "status body")


def until(what, condition, pause=0.25):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            raise SystemExit(f"Waited {PATIENCE_SECONDS} s for {what}")
        time.sleep(pause)


def free_port():
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        return free.getsockname()[1]


class Disk:
    """A tmpfs, so that filling it touches nothing else."""

    def __init__(self, path, megabytes, cleanup):
        self.path = path
        path.mkdir()
        subprocess.run(["mount", "-t", "tmpfs", "-o", f"size={megabytes}m", "tmpfs", path], check=True)
        cleanup.callback(subprocess.run, ["umount", "--lazy", path], check=True)

    def stay_full(self, seconds):
        """Also takes whatever is freed meanwhile."""
        ballast = self.path / "ballast"
        deadline = time.monotonic() + seconds
        with ballast.open("wb", buffering=0) as file:
            while time.monotonic() < deadline:
                try:
                    file.write(bytes(1 << 20))
                except OSError as error:
                    if error.errno != errno.ENOSPC:
                        raise
                    time.sleep(0.02)
        ballast.unlink()


class Postgres:
    def __init__(self, directory, cleanup):
        self.programs = Path(os.environ.get("PGBIN") or subprocess.check_output(["pg_config", "--bindir"], text=True).strip())
        self.disk = Disk(directory / "database", 300, cleanup)
        self.data = self.disk.path / "data"
        self.port = free_port()
        self.password = os.urandom(16).hex()
        nobody = pwd.getpwnam("nobody")
        log = cleanup.enter_context((directory / "postgres.log").open("a"))
        self.launch = dict(user=nobody.pw_uid, group=nobody.pw_gid, cwd="/", stdout=log, stderr=log)
        secret = self.disk.path / "password"
        secret.touch(0o600)
        secret.write_text(self.password)
        shutil.chown(secret, nobody.pw_uid)
        subprocess.run([self.programs / "initdb", "-D", self.data, "-U", "postgres", "-E", "UTF8", "--no-locale",
                        "-A", "scram-sha-256", f"--pwfile={secret}"], check=True, **self.launch)
        self.process = None
        cleanup.callback(self.kill)
        self.revive()

    def revive(self):
        """As a supervisor would. A start fails while any process of the last server is left."""
        def answers():
            if self.process is None or self.process.poll() is not None:
                self.process = subprocess.Popen(
                    [self.programs / "postgres", "-D", self.data, "-p", str(self.port), "--listen_addresses=127.0.0.1",
                     "--unix_socket_directories=", "--max_wal_size=64MB", "--shared_buffers=32MB",
                     "--dynamic_shared_memory_type=mmap"], **self.launch)
            return subprocess.run([self.programs / "pg_isready", "-q", "-h", "127.0.0.1", "-p", str(self.port)]).returncode == 0
        until("PostgreSQL to start", answers)

    def signal_all(self, number):
        """The postmaster is stopped first, so that it starts no child meanwhile."""
        if self.process is None or self.process.poll() is not None:
            return
        pid = self.process.pid
        os.kill(pid, signal.SIGSTOP)
        for each in [*Path(f"/proc/{pid}/task/{pid}/children").read_text().split(), pid]:
            with contextlib.suppress(ProcessLookupError):
                os.kill(int(each), number)

    def kill(self):
        self.signal_all(signal.SIGKILL)
        if self.process:
            self.process.wait()

    def rows(self, statement):
        done = subprocess.run(
            [self.programs / "psql", "-XAtq", "-h", "127.0.0.1", "-p", str(self.port), "-U", "postgres", "-c", statement],
            env={**os.environ, "PGPASSWORD": self.password}, stdout=subprocess.PIPE, text=True, check=True)
        return [line.split("|") for line in done.stdout.splitlines()]

    def settings(self, database="postgres", port=None):
        return {**os.environ, "SPRING_DATASOURCE_USERNAME": "postgres", "SPRING_DATASOURCE_PASSWORD": self.password,
                "SPRING_DATASOURCE_URL": f"jdbc:postgresql://127.0.0.1:{port or self.port}/{database}?sslmode=disable"}


class Instance:
    def __init__(self, name, site, database="postgres"):
        self.name = name
        self.jar = site.jar
        self.disk = Disk(site.directory / name, 32, site.cleanup)
        self.relay = site.cleanup.enter_context(Relay(site.postgres.port))
        self.environment = site.postgres.settings(database, self.relay.port)
        self.log = site.cleanup.enter_context((site.directory / f"{name}.log").open("a"))
        self.port = free_port()
        # Odd while the process is killed or paused, when it owes no answer.
        self.outages = 0
        self.struck_at = []
        self.start()
        site.cleanup.callback(self.kill)

    def start(self):
        self.process = subprocess.Popen(
            [*JAVA, "-jar", self.jar, f"--server.port={self.port}", f"--rollcast.data-dir={self.disk.path / 'data'}",
             "--db-scheduler.heartbeat-interval=2s", "--springdoc.api-docs.enabled=false"],
            env=self.environment, stdout=self.log, stderr=self.log)

    def kill(self):
        self.process.kill()
        self.process.wait()

    @contextlib.contextmanager
    def away(self):
        self.outages += 1
        self.struck_at.append(time.time())
        yield
        self.outages += 1

    def await_health(self):
        def healthy():
            if self.process.poll() is not None:
                raise SystemExit(f"The instance {self.name} has exited, with status {self.process.returncode}")
            return self.call("GET", "/actuator/health").status == 200
        until(f"{self.name} to be healthy", healthy)

    def call(self, method, path, body=None, key=None):
        """The status is 0 where no answer came."""
        headers = {"Idempotency-Key": key} if key else {}
        if body is not None:
            headers["Content-Type"] = "application/json" if isinstance(body, dict) else "text/csv"
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=CALL_SECONDS)) as connection:
            try:
                connection.request(method, path, json.dumps(body) if isinstance(body, dict) else body, headers)
                response = connection.getresponse()
                text = response.read().decode()
            except (OSError, http.client.HTTPException) as error:
                return Reply(0, repr(error))
        return Reply(response.status, json.loads(text) if "json" in response.getheader("Content-Type", "") else text)

    def read(self, path, body=None):
        reply = self.call("GET" if body is None else "POST", path, body)
        if reply.status != 200:
            raise SystemExit(f"{path} on {self.name} gave {reply}")
        return reply.body

    def result(self, path, body):
        job = self.read(f"{path}?wait=80", body)
        if job["status"] != "SUCCEEDED":
            raise SystemExit(f"{path} on {self.name} gave {job}")
        return self.read(job["resultUrl"])


class Site:
    def __init__(self, directory, jar, cleanup):
        self.directory, self.cleanup = directory, cleanup
        # Unpacked, it starts sooner, and a build meanwhile does not change it.
        subprocess.run([*JAVA, "-Djarmode=tools", "-jar", jar, "extract", "--destination", directory / "app"],
                       stdout=subprocess.DEVNULL, check=True)
        self.jar = directory / "app" / jar.name
        self.postgres = Postgres(directory, cleanup)
        self.instances = [Instance(name, self) for name in ("first", "second")]
        self.await_health()
        # Called on an instance that has just been started again, before it owes any answer.
        self.warm = lambda instance: None

    def await_health(self):
        for instance in self.instances:
            instance.await_health()

    def command(self, verb, file, database):
        subprocess.run([*JAVA, "-jar", self.jar, verb, file, f"--rollcast.data-dir={self.directory / 'commands'}"],
                       env=self.postgres.settings(database), stdout=subprocess.DEVNULL, check=True)
