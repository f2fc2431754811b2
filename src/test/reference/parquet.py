"""Writes small Parquet files of invented loans with pyarrow, pandas, DuckDB, Polars and fastparquet.

From the project's root: python3 src/test/reference/parquet.py
"""

import base64
import datetime as dt
from decimal import Decimal
from pathlib import Path

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pyarrow.parquet.encryption as pe

OUT = Path("src/test/resources/reference/parquet")


def write(name, columns, **options):
    options = {"store_schema": False, "write_statistics": False} | options
    pq.write_table(pa.table(columns), OUT / f"{name}.parquet", **options)


def types():
    late = dt.datetime(2024, 1, 31, 23, 59, 59)
    old = dt.datetime(1969, 12, 31, 12)
    write("types", {
        "text": ["007", "Zoë", None],
        "int8": pa.array([-3, None, 0], pa.int8()),
        "uint32": pa.array([4_000_000_000, 1, None], pa.uint32()),
        "uint64": pa.array([2**64 - 1, None, 2], pa.uint64()),
        "float": pa.array([6.1, 0.00001, float("nan")], pa.float32()),
        "double": [12_500_000.25, 0.1 + 0.2, 1e-7],
        "decimal": pa.array([Decimal("-1234.50"), None, Decimal("100")], pa.decimal128(20, 2)),
        "date": [dt.date(2024, 2, 29), dt.date(1965, 1, 1), None],
        "ms": pa.array([late, old, None], pa.timestamp("ms")),
        "ns": pa.array([late, old, None], pa.timestamp("ns")),
        "flag": [True, False, None],
        "null": pa.nulls(3),
        "bytes": [b"\xff\x01", b"ab", None],
    })
    duckdb.sql(f"""copy (select 'A1' id, 5.25::decimal(4,3) short, -250000.10::decimal(18,2) long,
        date '2024-03-31' as day, timestamp '2024-03-31 18:00:00' as stamp, time '09:30:15' as clock,
        '00000000-0000-4000-8000-0000000000ff'::uuid as key, null::double as nothing)
        to '{OUT}/duckdb.parquet' (compression zstd)""")
    stamps = {"month": pa.array([dt.datetime(2024, 1, 31, 23), old], pa.timestamp("ns"))}
    write("int96", stamps, use_deprecated_int96_timestamps=True)
    zoned = pa.table(stamps, metadata={"org.apache.spark.timeZone": "Europe/Berlin"})
    pq.write_table(zoned, OUT / "int96-zoned.parquet", use_deprecated_int96_timestamps=True)


def packings():
    """The same 120 rows, in two row groups of several pages."""
    rows = range(120)
    columns = {
        "id": [f"L{i // 3}" for i in rows],
        "days": [None if i % 7 == 0 or i >= 96 else i % 4 * 30 for i in rows],
        "balance": [1000.25 + i for i in rows],
    }
    pages = {"row_group_size": 70, "data_page_size": 1, "write_batch_size": 24}
    for codec in ["none", "snappy", "gzip", "zstd", "lz4"]:
        write(codec, columns, compression=codec, **pages)
    write("checksums", columns, compression="none", write_page_checksum=True, **pages)
    write("outgrown-dictionary", columns, dictionary_pagesize_limit=64, **pages)
    encodings = {"id": "DELTA_BYTE_ARRAY", "days": "DELTA_BINARY_PACKED", "balance": "BYTE_STREAM_SPLIT"}
    write("version2", columns, data_page_version="2.0", use_dictionary=False, column_encoding=encodings, **pages)


def frames():
    def save(name, frame):
        table = pa.Table.from_pandas(frame)
        with pq.ParquetWriter(OUT / f"{name}.parquet", table.schema, store_schema=False) as out:
            out.write_table(table)
            out.add_key_value_metadata(table.schema.metadata)

    save("tape", pd.DataFrame({
        "loan_id": pd.Categorical(["007", "007", "8"]),
        "month": pd.to_datetime(["2024-01-01", "2024-02-01", "2024-02-01"]).tz_localize("Europe/Berlin"),
        "days_past_due": pd.to_timedelta([0, 30, 0], unit="D"),
        "balance": [250.125, 249.5, None],
        "interest_rate": pd.array([6.1, 6.1, 4.35], dtype="float32"),
    }, index=[5, 9, 2]))
    save("range", pd.DataFrame({
        "month": pd.PeriodIndex(["2024-01", "1969-12"], freq="M"),
        "quarter": pd.PeriodIndex(["2024Q1", "1969Q4"], freq="Q"),
        "balance": pd.array([250000.37, 16777217], dtype="float32"),
    }, index=pd.RangeIndex(101, 103, name="loan_id")))
    months = pd.date_range("2024-01-01", periods=3, freq="MS", name="DATE")
    save("macro", pd.DataFrame({"UNRATE": [3.5, 3.6, 4.0]}, index=months))
    freddie = {1: "F10Q19999999", 2: 201504, 3: 125811.69, 4: "2", 5: 61, 6: 299, 11: 5.75, 12: 0.0}
    write("freddie", {f"column{i - 1:02}": [freddie.get(i)] for i in range(1, 18)})
    write("part", {"loan_id": ["A1"], "dpd": [30]})
    write("no-rows", {"loan_id": pa.array([], pa.string()), "dpd": pa.array([], pa.int64())})


def durations():
    """45 days, and midnight on 1 March in Berlin, as three writers note them."""
    late = [dt.timedelta(days=45), dt.timedelta(hours=12), None]
    instants = [dt.datetime(2024, 2, 29, 23, tzinfo=dt.timezone.utc)] * 3
    table = pa.table({
        "late": pa.array(late, pa.duration("ms")),
        "day": pa.array(instants, pa.timestamp("us", "Europe/Berlin")),
    })
    pq.write_table(table, OUT / "durations-pyarrow.parquet")
    frame = pl.from_arrow(table).with_columns(pl.col("late").cast(pl.Duration("us")))
    frame.write_parquet(OUT / "durations-polars.parquet")
    frame = table.to_pandas().astype({"late": "timedelta64[ns]"})
    frame.to_parquet(OUT / "durations-fastparquet.parquet", engine="fastparquet", compression="LZ4")


class PlainKeys(pe.KmsClient):
    def wrap_key(self, key, master):
        return base64.b64encode(key)


def refused():
    write("nested", {"id": ["A1"], "payments": [[1.0, 2.0]]})
    write("brotli", {"id": ["A1"]}, compression="brotli")
    write("runs", {"id": pa.repeat(1, 12_000_000)}, row_group_size=12_000_000, max_rows_per_page=12_000_000)
    for name, plain in [("encrypted", False), ("encrypted-column", True)]:
        keys = pe.EncryptionConfiguration(footer_key="f", column_keys={"c": ["id"]}, plaintext_footer=plain)
        factory = pe.CryptoFactory(lambda config: PlainKeys())
        properties = factory.file_encryption_properties(pe.KmsConnectionConfig(), keys)
        write(name, {"id": ["A1"]}, encryption_properties=properties)


if __name__ == "__main__":
    OUT.mkdir(exist_ok=True)
    types()
    packings()
    frames()
    durations()
    refused()
