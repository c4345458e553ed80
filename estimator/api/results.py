"""A bill as JSON. Figures are decimal strings; `shown` has them as people read them."""

from decimal import Decimal

from estimator.api import Json
from estimator.billing import addresses, wording
from estimator.billing.bill import Bill, Line
from estimator.billing.model import Sheet
from estimator.billing.money import percent_of


def bill_json(bill: Bill) -> Json:
    sheets = wording.listed(f"the {sheet_name(sheet)}" for sheet in bill.sheets)
    return {
        "rate": bill.rate,
        "total": f"{bill.total:f}",
        "kwh": wording.plain(bill.kwh),
        "source": addresses.sheet(bill.sheets[-1]),
        "lines": [line_json(line) for line in bill.lines],
        "notes": list(bill.notes),
        "shares": _shares(bill),
        "shown": {
            "total": wording.dollars(bill.total),
            "kwh": f"{wording.number(bill.kwh)} kWh",
            "rate": f"{bill.rate}: {bill.sheets[-1].name}",
            "basis": f"From {sheets}",
        },
    }


def line_json(line: Line) -> Json:
    return {
        "kind": line.kind,
        "name": line.name,
        "label": line.label,
        "quantity": wording.plain(line.quantity),
        "unit": line.unit,
        "price": f"{line.price:f}",
        "amount": f"{line.amount:f}",
        "source": line.source,
        "shown": {
            "quantity": _quantity(line),
            "price": _price(line),
            "amount": wording.dollars(line.amount),
        },
    }


def _quantity(line: Line) -> str:
    if line.unit == "$":
        return wording.dollars(line.quantity)
    if line.unit in ("kWh", "kW"):
        return f"{wording.number(line.quantity)} {line.unit}"
    return wording.count(line.quantity, line.unit)


def _price(line: Line) -> str:
    if line.unit == "$":
        return f"{wording.number(line.price * 100, 6)}%"
    return wording.price(line.price)


def sheet_name(sheet: Sheet) -> str:
    is_dated = sheet.effective != "undated"
    return f"sheet of {wording.day(sheet.starts)}" if is_dated else "undated sheet"


def _shares(bill: Bill) -> list[Json]:
    """Where the money goes: each charge's part of what is charged, before any credits."""
    amounts: dict[str, Decimal] = {}
    for line in bill.lines:
        if line.amount > 0:
            amounts[line.heading] = amounts.get(line.heading, Decimal(0)) + line.amount
    charged = sum(amounts.values())
    return [
        {"label": label, "percent": f"{percent_of(amount, charged, 1):f}"}
        for label, amount in amounts.items()
    ]
