"""Import and training at the size of Yang's data, and at a tenth of it. It has no peer that fits in memory."""

import shutil

from book import simulate
from service import Service


def measure(directory, loan_months):
    files, economy = simulate(directory, loan_months, "two-file")
    gigabytes = sum(file.stat().st_size for file in files) / 1e9
    with Service(directory, "6g") as service:
        service.job("/macro/imports", files=[economy])
        report, importing = service.job("/datasets/book/imports", files=files)
        for file in files:
            file.unlink()
        version, training = service.job("/models/bench/versions", {"dataset": "book", "preset": "yang"})
        if not version["converged"]:
            raise SystemExit("The fit did not converge.")
        print(f"{report['loans']:>9,} loans, {report['loanMonths']:>10,} loan-months, {gigabytes:.1f} GB: import {importing:.1f} s, "
              f"training {training:.1f} s on {version['observations']:,} transitions, peak {service.peak_megabytes():,.0f} MB", flush=True)
    shutil.rmtree(directory)
    return importing, training


def run(directory, size):
    tenth, whole = (measure(directory / str(months), months * size) for months in (5_400_000, 54_000_000))
    print(f"Ten times the rows take {whole[0] / tenth[0]:.1f} times as long to import, and {whole[1] / tenth[1]:.1f} to train.")
