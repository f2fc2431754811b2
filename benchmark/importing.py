"""A durable import, beside DuckDB's read_csv into a file of its own."""

import statistics

import duckdb

from book import simulate
from service import Service, compare, require_equal, timed
from tape import simulate_tape

REPEATS = 3


def load(directory, file, options, month, balance):
    """DuckDB's seconds, then its count of rows and its balance in the last month."""
    stored = directory / "peer.duckdb"

    def work():
        with duckdb.connect(stored) as database:  # closing it writes a checkpoint
            database.execute("set enable_progress_bar = false")
            database.execute(f"create table tape as from read_csv(?{options})", [str(file)])

    _, seconds = timed(work)
    with duckdb.connect(stored) as database:
        answers = database.execute(f"select count(*), sum({balance}) filter ({month} = (select max({month}) from tape)) from tape").fetchone()
    stored.unlink()
    return seconds, answers


def measure(directory, name, file, *peer):
    with Service(directory, "2g") as service:
        jobs = [service.job(f"/datasets/{name}-{each}/imports", files=[file]) for each in range(1 + REPEATS)]
    loads = [load(directory, file, *peer) for _ in range(REPEATS)]
    report = jobs[0][0]
    tie_out = report["reconciliation"]
    reported = tie_out["closing"]["balance"] - tie_out["unreported"]["balance"]
    require_equal("rows and closing balance", [report["loanMonths"], reported], loads[0][1], 1e-12)
    theirs = statistics.median(seconds for seconds, _ in loads)
    print(f"{name}: {report['loanMonths']:,} rows, {file.stat().st_size / 1e6:,.0f} MB")
    compare("import", statistics.median(seconds for _, seconds in jobs[1:]), "DuckDB", theirs)
    compare("  first after start", jobs[0][1], "DuckDB", theirs)


def run(directory, size):
    own = directory / "tape.csv"
    simulate_tape(round(17_600 * size), 120).to_csv(own, index=False)
    measure(directory, "own-columns", own, "", "month", "balance")
    (agency,), _ = simulate(directory, 2_110_000 * size, "single-file")
    measure(directory, "agency", agency, ", delim = '|', header = false",
            "(column002::int % 10000 * 12 + column002::int // 10000)", "column011")
