"""Writes the simulated files beside this script: python3 samples/generate.py

No lender, borrower or economy in them is real. The chances below are invented to look like a calm
book, and are not the reference model's. Only random() is drawn from, whose sequence Python keeps
the same from version to version.
"""

import calendar
import csv
import math
import random
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).parent
SEED = 1
OPENING_LOANS = 600
NEW_LOANS_A_MONTH = 6
STATES = {"OH": 0.2, "IN": -0.3, "KY": 0.5}  # unemployment above the nation's, in points
BRANCHES = {"OH": "Main Street", "IN": "Westside", "KY": "Riverfront"}
HEADER = [
    "Loan Nbr", "Branch", "Product", "Status", "Curr Prin Bal", "Orig Amt", "Int Rate", "P&I Pmt",
    "Next Due Dt", "Orig Dt", "Maturity Dt", "Orig Term", "Credit Score", "Orig LTV", "DTI",
    "Occupancy", "Purpose", "Prop St", "LTD Chg Off",
]  # fmt: skip


def month_of(year: int, month: int) -> int:
    return 12 * year + month - 1


FIRST_TAPE, LAST_TAPE = month_of(2024, 9), month_of(2024, 12)
draw = random.Random(SEED).random


def normal(mean: float, spread: float, least: float, most: float) -> float:
    z = math.sqrt(-2 * math.log(1 - draw())) * math.cos(2 * math.pi * draw())
    return max(least, min(most, mean + spread * z))


def along(points: dict[float, float], month: int) -> float:
    """Straight lines between levels, which are given by year."""
    years, at = sorted(points), month / 12
    before = max(year for year in years[:-1] if year <= at)
    after = years[years.index(before) + 1]
    return points[before] + (points[after] - points[before]) * (at - before) / (after - before)


def mortgage_rate(month: int) -> float:
    return along({2005: 5.9, 2008: 6.1, 2013: 3.9, 2019: 4.3, 2021: 3.2, 2023: 6.4, 2025: 6.6}, month)


def unemployment(month: int) -> float:
    return along({2005: 5.2, 2008: 5.0, 2010: 9.3, 2016: 5.0, 2022: 3.9, 2025: 4.2}, month)


def house_prices(month: int) -> float:
    return along({2005: 100, 2007: 106, 2012: 93, 2020: 128, 2023: 162, 2025: 174}, month)


def day(month: int, of_month: int = 0) -> str:
    """The month's last day, unless another is given."""
    year, number = month // 12, month % 12 + 1
    return f"{number:02}/{of_month or calendar.monthrange(year, number)[1]:02}/{year}"


@dataclass
class Loan:
    number: int
    made: int
    term: int
    amount: float
    rate: float
    score: int
    ltv: int
    dti: int
    state: str
    occupancy: str
    purpose: str
    behind: int = 0
    charged_off: float = 0

    def payment(self) -> float:
        monthly = self.rate / 1200
        return self.amount * monthly / (1 - (1 + monthly) ** -self.term)

    def balance(self, month: int) -> float:
        """The first instalment falls due two months after the loan is made."""
        paid, monthly = max(0, month - self.made - 1 - self.behind), self.rate / 1200
        growth = (1 + monthly) ** paid
        return 0 if self.charged_off else round(self.amount * growth - self.payment() * (growth - 1) / monthly, 2)

    def step(self, month: int) -> bool:
        """Moves on to this month. False if the loan pays off, and so leaves the export."""
        chance = draw()
        if self.charged_off or month < self.made + 2:
            return True
        if self.behind == 0:
            self.behind = int(chance < 0.006 * math.exp((730 - self.score) / 60))
            return self.behind > 0 or chance < 0.993
        if self.behind == 6:
            self.charged_off = round(self.balance(month - 1) * (0.1 + 0.2 * chance), 2)
        elif chance < 0.5 / self.behind:
            self.behind = 0
        elif chance > 0.7 / self.behind:
            self.behind += 1
        return True

    def row(self, month: int) -> list[object]:
        late = "Non-Accrual" if self.behind >= 3 else "Past Due" if self.behind else "Current"
        return [
            f"{self.number:07}", BRANCHES[self.state], f"Fixed {self.term // 12}",
            "Charged Off" if self.charged_off else late, f"{self.balance(month):,.2f}",
            f"{self.amount:,.2f}", f"{self.rate:.3f}", f"{self.payment():,.2f}",
            "" if self.charged_off else day(max(self.made + 2, month + 1 - self.behind), 1),
            day(self.made, 15), day(self.made + 1 + self.term, 1), self.term, self.score, self.ltv,
            self.dti, self.occupancy, self.purpose, self.state, f"{self.charged_off:,.2f}",
        ]  # fmt: skip


def new_loan(number: int, made: int) -> Loan:
    score = round(normal(735, 45, 600, 820))
    return Loan(
        number=number,
        made=made,
        term=180 if draw() < 0.2 else 360,
        amount=100 * round(math.exp(normal(7, 0.4, 6, 8)) * house_prices(made) / 100),
        rate=round(8 * (mortgage_rate(made) + (750 - score) / 300 + normal(0, 0.2, -1, 1))) / 8,
        score=score,
        ltv=round(normal(76, 11, 35, 95)),
        dti=round(normal(34, 8, 12, 50)),
        state=list(STATES)[int(3 * draw() ** 2)],
        occupancy="Investor" if draw() < 0.08 else "Primary",
        purpose="Purchase" if draw() < 0.7 else "Refinance",
    )


def write_tape(book: list[Loan], month: int) -> None:
    with open(HERE / f"simulated-{month // 12}-{month % 12 + 1:02}.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerows([["Simulated loans of no real lender"], [f"Mortgage trial balance as of {day(month)}"], [], HEADER])
        out.writerows(loan.row(month) for loan in book)
    print(f"Ledger balance at {day(month)}: {sum(loan.balance(month) for loan in book):.2f}")


def write_economy() -> None:
    with open(HERE / "simulated-economy.csv", "w", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["series", "region", "month", "value"])
        for month in range(month_of(2005, 1), LAST_TAPE + 1):
            name = f"{month // 12}-{month % 12 + 1:02}"
            out.writerow(["mortgageRate", "US", name, f"{mortgage_rate(month):.2f}"])
            for region, above in {"US": 0, **STATES}.items():
                out.writerow(["unemployment", region, name, f"{unemployment(month) + above:.1f}"])
                out.writerow(["hpi", region, name, f"{100 * (house_prices(month) / 100) ** (1 - above / 5):.2f}"])


def main() -> None:
    months = sorted(FIRST_TAPE - int(130 * draw() ** 1.4) for _ in range(OPENING_LOANS))
    book = [new_loan(41000 + 7 * i, made) for i, made in enumerate(months)]
    # The opening arrears, given to the weakest borrowers among the loans that are a year old.
    seasoned = sorted((loan for loan in book if loan.made < FIRST_TAPE - 12), key=lambda loan: loan.score)
    for loan, behind in zip(seasoned[::4], [1, 6, 1, 2, 1, 3, 1, 1, 2, 1]):
        loan.behind = behind
    number = book[-1].number
    write_tape(book, FIRST_TAPE)
    for month in range(FIRST_TAPE + 1, LAST_TAPE + 1):
        book = [loan for loan in book if loan.step(month)]
        for _ in range(NEW_LOANS_A_MONTH):
            number += 7
            book.append(new_loan(number, month))
        write_tape(book, month)
    write_economy()


if __name__ == "__main__":
    main()
