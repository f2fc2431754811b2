"""The network between one instance and the database, where connections can be cut."""

import contextlib
import socket
import threading

# CommandComplete for a commit, in PostgreSQL's protocol.
COMMITTED = b"C\0\0\0\x0bCOMMIT\0"
# The same for an insert of one row. A commit that follows one has stored something.
INSERTED = b"C\0\0\0\x0fINSERT 0 1\0"


class Relay:
    def __init__(self, target):
        self.target = target
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.open = set()
        # While it is set, a commit reaches the database and its answer does not come back.
        self.losing_commits = False
        self.commits_lost = 0

    def __enter__(self):
        threading.Thread(target=self.accept, daemon=True).start()
        return self

    def __exit__(self, *_):
        self.close(self.listener)
        self.cut()

    def accept(self):
        with contextlib.suppress(OSError):
            while True:
                client, _ = self.listener.accept()
                threading.Thread(target=self.serve, args=(client,), daemon=True).start()

    def serve(self, client):
        with client, contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", self.target)) as server:
            for end in (client, server):
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self.open.add(client)
            requests = threading.Thread(target=self.copy, args=(client, server, False), daemon=True)
            requests.start()
            self.copy(server, client, True)
            requests.join()
            self.open.discard(client)

    def copy(self, source, sink, answers):
        stored = False
        with contextlib.suppress(OSError):
            while data := source.recv(1 << 16):
                if answers:
                    stored = stored or INSERTED in data
                    if COMMITTED in data:
                        if stored and self.losing_commits:
                            self.commits_lost += 1
                            break
                        stored = False
                sink.sendall(data)
        self.close(source)
        self.close(sink)

    def cut(self):
        for client in list(self.open):
            self.close(client)

    @staticmethod
    def close(end):
        with contextlib.suppress(OSError):
            end.shutdown(socket.SHUT_RDWR)
