"""A rate's prices on one day: the sheet's, moved by forecasts, with the PCA and riders."""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

from estimator.billing import inputs, wording
from estimator.billing.errors import InputError
from estimator.billing.model import Charge, Rate, RateBook, Rider, Sheet
from estimator.billing.time_of_use import periods_in


@dataclass(frozen=True, kw_only=True)
class Prices:
    """Two days' prices are equal if nothing that changes a bill differs, whatever their sheets."""

    sheet: Sheet = field(compare=False)
    charges: dict[str, Charge]  # those in season, as adjusted
    factors: dict[str, Decimal] = field(compare=False)  # by charge; already in its price
    periods: tuple[str, ...]  # the time-of-use periods that the month has
    pca: Decimal | None
    riders: dict[str, Rider]
    rules: tuple[object, ...]  # the rest of the sheet that bears on a bill

    def bills_like(self, other: "Prices") -> bool:
        """A PCA of zero is no change from having none."""
        return replace(self, pca=self.pca or None) == replace(other, pca=other.pca or None)

    def all_in(self, period: str | None = None, watts: int | None = None) -> Decimal | None:
        """Everything charged on one kWh; None where that depends on how many are used."""
        prices = [self.pca or Decimal(0)]
        prices += [r.price for r in self.riders.values() if r.price and r.per == "kWh"]
        for charge in self.charges.values():
            if charge.per == "kWh" and charge.period in (None, period):
                price = charge.by_watts.get(watts or 0, charge.price)
                if price is None:
                    return None
                prices.append(price)
        return sum(prices, Decimal(0))


def sheet_on(rate: Rate, day: date, field: str = inputs.DATE) -> Sheet:
    if sheet := rate.sheet_on(day):
        return sheet
    first = rate.sheets[0].starts
    raise InputError(
        field,
        f"Rate {rate.code} has no sheet on file for {wording.day(day)}. "
        f"Its earliest takes effect on {wording.day(first)} ({first}).",
    )


def prices_on(
    book: RateBook,
    rate: Rate,
    day: date,
    *,
    month: int | None = None,
    base_rate: Rate | None = None,
    options: frozenset[str] = frozenset(),
) -> Prices:
    """`month` picks the season, where the use is not from the month of `day`."""
    sheet, month = sheet_on(rate, day), month or day.month
    charges, factors = {}, {}
    periods, filed = in_month(book, sheet, month)
    for name, charge in filed.items():
        owner = rate
        if base_rate:
            base_sheet = sheet_on(base_rate, day, inputs.BASE_RATE)
            if charge.from_base_rate:
                if name not in base_sheet.charges:
                    continue
                charge, owner = base_sheet.charges[name], base_rate
            elif charge.town_by_watts and "town" in base_sheet.customers:
                charge = replace(charge, by_watts=charge.town_by_watts)
        if factor := factor_on(book, owner, name, day):
            factors[name] = factor
        charges[name] = _moved(charge, factor or Decimal(0))
    pca = book.pca_on(day) if sheet.pca else None
    return Prices(
        sheet=sheet,
        charges=charges,
        factors=factors,
        periods=periods,
        pca=pca.per_kwh if pca else None,
        riders={
            name: rider
            for name, rider in book.riders.items()
            if rider.applies(rate.code, day) and (rider.question is None or name in options)
        },
        rules=_rules(sheet, options),
    )


def charges_in(book: RateBook, sheet: Sheet, month: int) -> dict[str, Charge]:
    """The charges whose season and time-of-use period fall in a month."""
    return in_month(book, sheet, month)[1]


def in_month(book: RateBook, sheet: Sheet, month: int) -> tuple[tuple[str, ...], dict[str, Charge]]:
    """The time-of-use periods that a month has, and its charges."""
    has_holidays = sheet.has_holidays(book.utility)
    periods = periods_in(sheet.periods, month, has_holidays)
    priced = (None, *periods, *periods_in(sheet.demand_periods, month, has_holidays))
    return periods, {name: c for name, c in sheet.charges_in(month).items() if c.period in priced}


def factor_on(book: RateBook, rate: Rate, name: str, day: date) -> Decimal | None:
    """What a cost adjustment adds to the price of the charge `name`, if a forecast stands."""
    sheet = sheet_on(rate, day)
    kind = sheet.adjustment_of(name)
    standing = [each for each in book.forecasts.get(kind or "", ()) if each.effective <= day]
    if kind is None or not standing:
        return None
    for before, after in pairwise(rate.sheets):
        is_later = standing[-1].effective < after.starts <= day
        if is_later and _prices_of(before, name) != _prices_of(after, name):
            return None
    base = sheet.adjustments[kind].base
    if base is None:
        base = sheet.charges[name].price
    return None if base is None else standing[-1].factor(base)


def change_days(book: RateBook, rate: Rate) -> list[date]:
    """Every day on which a rate's prices may differ from the day before's, seasons aside."""
    days = {sheet.starts for sheet in rate.sheets}
    days |= {value.effective for value in book.pca_values}
    days |= {forecast.effective for kind in book.forecasts.values() for forecast in kind}
    for rider in book.riders.values():
        if rate.code in rider.rates:
            days.add(rider.effective)
            if rider.last_day:
                days.add(rider.last_day + timedelta(days=1))
    return sorted(day for day in days - {date.min} if day >= rate.sheets[0].starts)


def _prices_of(sheet: Sheet, name: str) -> tuple[Decimal, ...] | None:
    return sheet.charges[name].prices if name in sheet.charges else None


def _moved(charge: Charge, factor: Decimal) -> Charge:
    """With the factor added, and without wording, so that a reworded charge is the same price."""
    if not (factor or charge.note or charge.label):
        return charge
    return replace(
        charge,
        price=None if charge.price is None else charge.price + factor,
        blocks=tuple(replace(block, price=block.price + factor) for block in charge.blocks),
        by_watts={watts: price + factor for watts, price in charge.by_watts.items()},
        town_by_watts={watts: price + factor for watts, price in charge.town_by_watts.items()},
        note=None,
        label=None,
    )


def _rules(sheet: Sheet, options: frozenset[str]) -> tuple[object, ...]:
    return (
        {name: each.percent for name, each in sheet.discounts.items() if name in options},
        {name: each.amount for name, each in sheet.credits.items() if name in options},
        sheet.master_meter and sheet.master_meter.extra_units,
        *(sheet.minimum, sheet.net_metering, sheet.lighting, sheet.periods, sheet.demand_periods),
        sheet.holidays,
    )
