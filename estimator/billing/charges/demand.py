"""A charge on the highest 15-minute demand, at any hour or in one period, with any ratchet."""

from fractions import Fraction

from estimator.billing import inputs
from estimator.billing.model import Charge
from estimator.billing.use import Measure, PartUse


def measures(charge: Charge) -> list[Measure]:
    previous_peak = [_previous_peak(charge)] if charge.ratchet else []
    return [_demand(charge), *previous_peak]


def quantity(charge: Charge, use: PartUse) -> Fraction:
    return max(use[_demand(charge)], _floor(charge, use))


def is_ratcheted(charge: Charge, use: PartUse) -> bool:
    return _floor(charge, use) > use[_demand(charge)]


def _floor(charge: Charge, use: PartUse) -> Fraction:
    if charge.ratchet is None:
        return Fraction(0)
    return use[_previous_peak(charge)] * Fraction(charge.ratchet.percent) / 100


def _demand(charge: Charge) -> Measure:
    return Measure(inputs.KW, _period(charge))


def _previous_peak(charge: Charge) -> Measure:
    return Measure(inputs.PREVIOUS_PEAK_KW, _period(charge), charge.ratchet)


def _period(charge: Charge) -> str | None:
    """Blocks of kWh per kW are sized by the demand at any hour, whatever their own period."""
    return charge.period if charge.per == "kW" else None
