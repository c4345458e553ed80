"""From a customer's use to what one part of the bill is charged on."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from estimator.billing import inputs, lighting, net_metering
from estimator.billing.needs import measures_for
from estimator.billing.parts import Part
from estimator.billing.refusals import missing
from estimator.billing.request import Request
from estimator.billing.use import EXPORT_KWH, KWH, Measure, PartUse


def measured(request: Request, part: Part, parts: Sequence[Part]) -> PartUse:
    sheet = part.prices.sheet
    quantities = {}
    measures = measures_for(sheet, part.prices.periods, part.prices.charges)
    for measure, is_required in measures.items():
        if measure.kind == inputs.BANKED_KWH:
            continue  # it passes from part to part, and is not shared out
        quantity = request.use.quantity(measure, part, parts)
        if quantity is not None:
            quantities[measure] = quantity
        elif is_required:
            raise missing(sheet.rate, measure)
    by_watts = {}
    if sheet.lighting:
        metered = quantities.get(KWH)
        by_watts = lighting.kwh_by_watts(sheet.lighting, request.fixtures, part.share, metered)
        quantities[KWH] = sum(by_watts.values(), Fraction(0))
    return PartUse(part.share, part.days, _with_totals(quantities), by_watts)


def netted(use: PartUse, part: Part, bank: dict[str, Fraction]) -> PartUse:
    """After net metering, which draws on `bank` and adds to it."""
    rule = part.prices.sheet.net_metering
    if rule is None:
        return use
    quantities = dict(use.quantities)
    if part.prices.periods:
        quantities.pop(EXPORT_KWH, None)  # the total is summed again from what is left
    for period in part.prices.periods or (None,):
        net_metering.net(rule, period, quantities, bank)
    return replace(use, quantities=_with_totals(quantities))


def master_meter_units(request: Request, part: Part) -> int | None:
    """How many average bills a master meter is billed as. None for an ordinary meter."""
    rule = part.prices.sheet.master_meter
    return request.dwellings + rule.extra_units if rule and request.dwellings else None


def averaged(use: PartUse, units: int) -> PartUse:
    """The use of one unit behind a master meter."""
    return replace(use, quantities={each: value / units for each, value in use.quantities.items()})


def _with_totals(quantities: dict[Measure, Fraction]) -> dict[Measure, Fraction]:
    for whole in (KWH, EXPORT_KWH):
        by_period = [q for each, q in quantities.items() if each.kind == whole.kind and each.period]
        if by_period:
            quantities[whole] = sum(by_period, Fraction(0))
    return quantities
