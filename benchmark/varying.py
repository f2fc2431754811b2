"""Compares the families that change over time by rolling one-step forecasts, on real loans.

Takes dcr.csv (the securitised mortgages of Roesch and Scheule's Deep Credit Risk), FRED's UNRATE.csv and
Shiller's S&P 500 table, and optionally Fannie Mae's files. Needs curl and target/rollcast.jar.
"""

import argparse
import tempfile
from pathlib import Path

from service import Service

MAPPING = {"columns": {"loanId": "id", "month": "time", "exit": "status_time"},
           "exitCodes": {"0": "none", "1": "default", "2": "prepaid"}, "firstPeriod": "2000-06", "step": "quarter", "eventRows": True}
METHODS = {
    "families": ["grey", "arima", "regime", "markov-switching", "score-driven"],
    "specifications": {
        "regime-sp500": {"family": "regime", "series": "SP500", "measure": "growth", "thresholds": [0, 2]},
        "switching-gas": {"family": "markov-switching", "dynamics": "gas"}}}


def compare(service, request):
    result, seconds = service.job("/validations/rolling-origin", {**request, **METHODS})
    loans = [month["loans"] for month in result["months"]]
    print(f"\n{len(loans)} forecasts from {result['firstMonth']} to {result['lastMonth']}, of {min(loans):,} to {max(loans):,} loans;"
          f" {seconds:.1f} s", *result["warnings"], sep="\n")
    print("\n| Method |", " | ".join(f"`{state}`" for state in result["states"]), "| Mean |")
    for method in result["methods"]:
        errors = [*method["meanAbsoluteDeviation"].values(), method["mean"]]
        print(f"| `{method['method']}` |", " | ".join(f"{100 * error:.3f}" for error in errors), "|")
    data = {field: value for field, value in request.items() if field not in ("from", "to")}
    for family in ("markov-switching", "score-driven"):
        version, seconds = service.job("/models/varying/versions", {**data, "family": family, "dynamics": "gas"})
        print(f"{family} against static: {version['timeVariation']['againstStatic']}; {seconds:.1f} s")


def run(service, arguments):
    service.job("/macro/imports", files=[arguments.unemployment, arguments.sp500])
    service.job("/datasets/securitised/imports", files=[arguments.loans], mapping=MAPPING)
    compare(service, {"dataset": "securitised", "scheme": "termination", "from": "2006-06"})
    if arguments.fannie:
        service.job("/datasets/fannie/imports", files=arguments.fannie)
        compare(service, {"dataset": "fannie", "defaultAtMonths": 4, "from": "2009-07", "to": "2013-06"})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("loans", "unemployment", "sp500"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--fannie", type=Path, nargs="+")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="rollcast-benchmark") as name, Service(Path(name), "1g") as service:
        run(service, arguments)


if __name__ == "__main__":
    main()
