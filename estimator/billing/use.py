"""The quantities that a bill is worked out from, however they were measured."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple, Protocol

from estimator.billing import inputs
from estimator.billing.model import Ratchet

if TYPE_CHECKING:
    from estimator.billing.parts import Part


class Measure(NamedTuple):
    """Something a rate needs to know, such as the kWh used on-peak."""

    kind: str  # one of `inputs.QUANTITIES`
    period: str | None = None
    ratchet: Ratchet | None = None  # which earlier bills a previous peak is taken from

    @property
    def name(self) -> str:
        return f"{self.kind}-{self.period}" if self.period else self.kind


KWH, KW, EXPORT_KWH = Measure(inputs.KWH), Measure(inputs.KW), Measure(inputs.EXPORT_KWH)
_NONE = Fraction(0)


class Use(Protocol):
    """A customer's use in one billing period: typed in, or read from a meter's file."""

    @property
    def stated(self) -> Collection[str]:
        """The quantities that the customer gave by name. A rate with no use for one refuses it."""

    def quantity(self, measure: Measure, part: "Part", parts: Sequence["Part"]) -> Fraction | None:
        """One part's share of a measure, or None if it isn't known. Demand is shared out too."""


@dataclass(frozen=True)
class TypedUse:
    """Figures for the whole period, by input name. Each part gets its share of the days."""

    stated: Mapping[str, Fraction] = field(default_factory=dict)

    def quantity(self, measure: Measure, part: "Part", parts: Sequence["Part"]) -> Fraction | None:
        is_energy = measure.kind in inputs.ENERGIES
        if measure.name in self.stated:
            whole = self.stated[measure.name]
            period = measure.period if is_energy else None
            return whole * (_share_of(period, part, parts) if period else part.share)
        by_period = [
            whole * _share_of(name.removeprefix(f"{measure.kind}-"), part, parts)
            for name, whole in self.stated.items()
            if is_energy and measure.period is None and inputs.quantity_of(name) == measure.kind
        ]
        return sum(by_period, Fraction(0)) if by_period else None


def _share_of(period: str, part: "Part", parts: Sequence["Part"]) -> Fraction:
    """A period's kWh go to the parts that have that period, or that have no periods at all."""
    having = [each for each in parts if period in each.prices.periods or not each.prices.periods]
    return part.share / sum(each.share for each in having) if part in having else Fraction(0)


@dataclass(frozen=True)
class PartUse:
    """What one part of a bill is charged on."""

    share: Fraction  # of the period's days
    days: int
    quantities: Mapping[Measure, Fraction]
    kwh_by_watts: Mapping[int, Fraction]

    def __getitem__(self, measure: Measure) -> Fraction:
        return self.quantities.get(measure, _NONE)
