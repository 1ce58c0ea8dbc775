"""Writes this folder's files with the tools that people use, so that the readers are tested on those tools' own bytes.

Needs pandas, pyarrow, fastparquet, openpyxl, XlsxWriter and LibreOffice. Every file holds the same three steps as
LogSamples.CSV. Run it in this folder.
"""

import datetime as dt
import decimal
import subprocess
import tempfile
from pathlib import Path

import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from openpyxl.utils.datetime import CALENDAR_MAC_1904

log = pd.DataFrame(
    {
        "case_id": [1, 1, 2],
        "activity": ["Prüfen", "Ship", "Prüfen"],
        "resource": ["Zoë", "Bob", "Zoë"],
        "start_time": pd.to_datetime(["2024-01-15 09:00:00.5", "2024-01-15 10:00:00.0", "2024-02-01 11:00:00.0"]),
        "end_time": pd.to_datetime(["2024-01-15 09:30", "2024-01-15 10:15", "2024-02-01 11:20"]),
    }
)
TIMES = ["start_time", "end_time"]
HEADER = list(log.columns)
ROWS = [[case, step, who, start.to_pydatetime(), end.to_pydatetime()] for case, step, who, start, end in log.values]


def with_times(change):
    return log.assign(**{name: change(log[name]) for name in TIMES})


def with_duration():
    return log.assign(duration=log.end_time - log.start_time).drop(columns="end_time")


def parquet():
    for codec in ["snappy", "gzip", "zstd", "lz4", "brotli", None]:
        log.to_parquet(f"pandas-{codec or 'plain'}.parquet", compression=codec)
    log.astype({"activity": object, "resource": object}).to_parquet("fastparquet.parquet", engine="fastparquet")
    log.to_parquet("int96.parquet", use_deprecated_int96_timestamps=True)
    log.to_parquet("pages-v2.parquet", data_page_version="2.0", row_group_size=2, use_dictionary=False)
    log.set_index("case_id").astype({"activity": "category"}).to_parquet("index-and-categories.parquet")
    with_duration().to_parquet("timedelta.parquet")
    with_times(lambda times: times.dt.tz_localize("UTC").dt.tz_convert("Europe/Berlin")).to_parquet("berlin.parquet")

    # The columns that pm4py's format_dataframe gives a table, with its times in nanoseconds and UTC.
    utc = with_times(lambda times: times.dt.tz_localize("UTC").dt.as_unit("ns"))
    pd.DataFrame(
        {
            "case:concept:name": utc.case_id.astype("string"),
            "concept:name": utc.activity,
            "org:resource": utc.resource,
            "lifecycle:transition": "complete",
            "time:timestamp": utc.end_time,
            "start_timestamp": utc.start_time,
            "@@index": [0, 1, 2],
            "@@case_index": [0, 0, 1],
        }
    ).to_parquet("pm4py-columns.parquet")

    pq.write_table(
        pa.table(
            {
                "case_id": pa.array(map(decimal.Decimal, [1, 1, 2]), pa.decimal128(12, 0)),
                "tags": [["a", "b"], [], None],
                "activity": pa.array(log.activity),
                "resource": pa.array(log.resource),
                "detail": [{"weight": 1.5}, None, {"weight": None}],
                "date": pa.array(log.start_time.dt.date),
                "start": pa.array(log.start_time.dt.time),
                "end": pa.array(log.end_time.dt.time, pa.time32("ms")),
            }
        ),
        "arrow-types.parquet",
    )


def workbook(name, sheets, **properties):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for key, value in properties.items():
        setattr(book, key, value)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)
    return book


def workbooks():
    log.to_excel("pandas-openpyxl.xlsx", engine="openpyxl")
    log.to_excel("pandas-xlsxwriter.xlsx", engine="xlsxwriter", index=False)
    log.set_index(["case_id", "activity"]).to_excel("merged-cases.xlsx", engine="openpyxl")
    with_duration().to_excel("pandas-timedelta.xlsx", engine="openpyxl", index=False)
    workbook("from-1904.xlsx", {"Log": [HEADER, *ROWS]}, epoch=CALENDAR_MAC_1904)
    workbook("iso-dates.xlsx", {"Log": [HEADER, *ROWS]}, iso_dates=True)
    workbook("months.xlsx", {"January": [HEADER, *ROWS[:2]], "February": [HEADER, ROWS[2]]})
    workbook(
        "clocks.xlsx",
        {
            "Log": [
                ["Case", "Activity", "Operator", "Date", "Start", "End"],
                *[[*row[:3], row[3].date(), row[3].time(), row[4].time()] for row in ROWS],
            ]
        },
    )
    workbook(
        "elapsed.xlsx",
        {"Log": [[*HEADER[:4], "Duration"], *[[*row[:4], row[4] - row[3]] for row in ROWS]]},
    )

    title = [["Workshop log, first quarter"], ["Printed", dt.datetime(2024, 4, 2, 8, 0)], []]
    book = workbook(
        "report.xlsx",
        {
            "Notes": [["Ask the workshop about gaps"]],
            "Draft": [HEADER, [9, "Old", "Bob", *ROWS[0][3:]]],
            "Log": [*title, *[[None, *row] for row in [HEADER, *ROWS]]],
            "Staff": [["Name", "Rate"], ["Bob", 30]],
        },
    )
    book["Draft"].sheet_state = "hidden"
    book["Log"].merge_cells("A1:F1")
    book.save("report.xlsx")

    # LibreOffice computes the formulas as it saves.
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "libreoffice.xlsx")
        book = workbook(source, {"Log": [HEADER, *ROWS]})
        book["Log"]["E3"] = "=D3+15/1440"
        book["Log"]["B4"] = "=B2"
        book.save(source)
        for kind in ["xlsx", "xls", "ods"]:
            subprocess.run(["soffice", "--headless", "--convert-to", kind, source], check=True)


def repetitive():
    """Small files that unpack to much more."""
    padded = pd.concat([log] * 10).assign(note="x" * 5000)
    padded.assign(note=[f"{row:x<5000}" for row in range(len(padded))]).to_excel("repetitive.xlsx", index=False)
    padded.to_parquet("repetitive-pages.parquet", compression="gzip", use_dictionary=False, write_statistics=False)
    padded.to_parquet("repetitive-dictionary.parquet", write_statistics=False)


parquet()
workbooks()
repetitive()
