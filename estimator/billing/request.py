"""What is asked of the engine."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Self

from estimator.billing.model import Rate
from estimator.billing.use import Use


@dataclass(frozen=True)
class BillingPeriod:
    """The days from `start` up to, not including, `end`. They carry one month's charges."""

    start: date
    end: date
    month: date  # the first day of the month that the bill is named for

    @classmethod
    def between(cls, first_reading: date, second_reading: date) -> Self:
        return cls(first_reading, second_reading, second_reading.replace(day=1))

    @classmethod
    def month_of(cls, day: date) -> Self:
        first = day.replace(day=1)
        return cls(first, next_month(first), first)

    @property
    def days(self) -> int:
        return (self.end - self.start).days


def next_month(day: date) -> date:
    """The first day of the month after."""
    return date(day.year + day.month // 12, day.month % 12 + 1, 1)


@dataclass(frozen=True, kw_only=True)
class Request:
    """One bill to work out."""

    rate: Rate
    period: BillingPeriod
    priced_on: date | None = None  # None prices each day of the period at its own prices
    use: Use
    options: frozenset[str] = frozenset()  # discounts, credits and riders opted into
    fixtures: Mapping[int, int] = field(default_factory=dict)  # how many, by watts
    base_rate: Rate | None = None
    dwellings: int | None = None
    pca: Decimal | None = None  # replaces any published value
    sales_tax: bool = False
    banked_kwh: Mapping[str, Fraction] = field(default_factory=dict)  # as in `Bill`

    @property
    def first_priced_day(self) -> date:
        """The day whose prices the bill starts with."""
        return self.priced_on or self.period.start
