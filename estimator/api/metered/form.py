"""What the page asks beside a customer's readings: only what the readings leave open."""

from collections.abc import Iterator, Sequence

from estimator.api import Json
from estimator.api.form import field
from estimator.api.metered.request import READ_DAYS
from estimator.api.quantities import unit_of
from estimator.billing import inputs
from estimator.billing.metered.demand import in_system_peak_hour, shows_demand
from estimator.billing.metered.periods import MeteredPeriod
from estimator.billing.model import RateBook
from estimator.billing.readings import QUARTER_HOUR
from estimator.billing.use import Measure

# The label and hint of each quantity that readings may not give.
_QUANTITIES = {
    inputs.KW: (
        "Demand in each month",
        "Your readings are too far apart to show your busiest 15 minutes. "
        "Look on a typical bill for the number marked kW.",
    ),
    inputs.SYSTEM_PEAK_KW: (
        "Demand at the system peak",
        "It is used for each month whose peak hour is not on file, or not in your readings.",
    ),
    inputs.BANKED_KWH: (
        "Credit carried into the first bill",
        "The kWh left over from the bill before your readings begin. Optional.",
    ),
    inputs.PREVIOUS_PEAK_KW: (
        "Highest demand before the first bill",
        "It is counted as the demand of the bill before your readings begin. Optional.",
    ),
}


def fields(
    book: RateBook,
    periods: Sequence[MeteredPeriod],
    measures: Sequence[Measure],
    for_others: Sequence[Measure],
) -> Iterator[Json]:
    """`measures` are those of the customer's rate; `for_others`, of the rates compared with it."""
    for measure in dict.fromkeys([*measures, *for_others]):
        if group := _group(book, periods, measure, is_needed=measure in measures):
            label, hint = _QUANTITIES[measure.kind]
            label += f", {measure.period}" if measure.period else ""
            hint += "" if measure in measures else " It is only needed to compare other rates."
            yield field(measure.name, "number", label, hint, group, unit=unit_of(measure.name))
            is_asked = measure.kind == inputs.SYSTEM_PEAK_KW and measure in measures
            if is_asked and all(period.peak for period in periods):
                hint = "Your demand in that hour can't be higher, so the cost is an upper bound."
                yield field(inputs.OWN_PEAK, "check", "Or use my own peak", hint)
    if not periods[0].readings.periods:
        days = [{"value": str(day), "label": f"Day {day} of each month"} for day in READ_DAYS[1:]]
        choices = [{"value": "", "label": "Calendar months"}, *days]
        hint = "To match your real bills, choose the day on which your meter is read."
        yield field(
            inputs.READ_DAY, "select", "Bills start on", hint, "more", choices=choices, value=""
        )
    hint = "Otherwise all your use is priced at one day's rates."
    yield field(inputs.OWN_DATES, "check", "Use the prices of each bill's own dates", hint, "more")


def _group(
    book: RateBook, periods: Sequence[MeteredPeriod], measure: Measure, is_needed: bool
) -> str | None:
    """Where a quantity is asked for, or None if the readings give it."""
    if measure.kind == inputs.SYSTEM_PEAK_KW:
        is_known = all(in_system_peak_hour(book, period) for period in periods)
        return None if is_known else "main" if is_needed else "more"
    if measure.kind != inputs.KW:
        return "more" if is_needed and measure.kind in _QUANTITIES else None
    peaks = [period.peak for period in periods]
    if not (shows_demand(periods[0]) or (all(peaks) and measure.period is None)):
        return "main"
    return "more" if any(peak and peak.seconds > QUARTER_HOUR for peak in peaks) else None
