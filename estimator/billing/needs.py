"""What a rate needs to be told, and what it offers, over a billing period."""

from dataclasses import dataclass

from estimator.billing import inputs, net_metering
from estimator.billing.charges import KINDS
from estimator.billing.model import Charge, Clause, RateBook, Sheet
from estimator.billing.parts import stretches
from estimator.billing.prices import in_month, sheet_on
from estimator.billing.request import Request
from estimator.billing.use import KWH, Measure


@dataclass(frozen=True)
class Needs:
    """Gathered from every sheet and season in the period."""

    sheets: tuple[Sheet, ...]
    measures: dict[Measure, bool]  # and whether each is required
    options: dict[str, Clause]  # discounts, credits and riders to opt into
    settings: frozenset[str]  # the other inputs that apply, such as `dwellings`
    watts: tuple[int, ...]  # the sizes of fixture

    @property
    def names(self) -> set[str]:
        return {*(measure.name for measure in self.measures), *self.options, *self.settings}


def needs_of(book: RateBook, request: Request) -> Needs:
    """Reads only the request's rate and dates, so a form can ask before it has the rest."""
    sheets: list[Sheet] = []
    measures: dict[Measure, bool] = {}
    options: dict[str, Clause] = {}
    for start, _ in stretches(book, request):
        day = request.priced_on or start
        sheet = sheet_on(request.rate, day)
        if not sheets or sheets[-1] is not sheet:
            sheets.append(sheet)
        measures |= measures_of(book, sheet, start.month)
        for name, discount in sheet.discounts.items():
            options[name] = book.clause(sheet, discount.clause)
        for name, credit in sheet.credits.items():
            options[name] = book.clause(sheet, credit.clause)
        for name, rider in book.riders.items():
            if rider.question and rider.applies(sheet.rate, day):
                options[name] = Clause(title=rider.label, text=rider.text, question=rider.question)
    if any(measure.kind == inputs.KWH and measure.period for measure in measures):
        measures.pop(KWH, None)  # a flat sheet in the same period takes the periods' sum
    tables = [set(sheet.lighting.fixtures) for sheet in sheets if sheet.lighting]
    return Needs(
        sheets=tuple(sheets),
        measures=measures,
        options=options,
        settings=frozenset(name for sheet in sheets for name in _settings(book, sheet)),
        watts=tuple(sorted(set.intersection(*tables))) if tables else (),
    )


def measures_of(book: RateBook, sheet: Sheet, month: int) -> dict[Measure, bool]:
    """What one sheet needs measured in one month, and whether each is required."""
    periods, charges = in_month(book, sheet, month)
    return measures_for(sheet, periods, charges)


def measures_for(
    sheet: Sheet, named_periods: tuple[str, ...], charges: dict[str, Charge]
) -> dict[Measure, bool]:
    """The same, where the month's periods and charges are already known."""
    if sheet.lighting:
        return {KWH: False} if sheet.lighting.metered else {}
    periods = named_periods or (None,)
    measures = [Measure(inputs.KWH, period) for period in periods]
    for charge in charges.values():
        measures += KINDS[charge.per].measures(charge)
    if rule := sheet.net_metering:
        measures += [each for period in periods for each in net_metering.measures(rule, period)]
    if any(measure.kind == inputs.EXPORT_KWH and measure.period for measure in measures):
        # Exports are then all given by period, and their total is the sum.
        measures = [measure for measure in measures if measure.kind != inputs.EXPORT_KWH]
        measures += [Measure(inputs.EXPORT_KWH, period) for period in periods]
    required = (inputs.KWH, *inputs.DEMANDS)
    measures.sort(key=lambda measure: inputs.QUANTITIES.index(measure.kind))
    return {measure: measure.kind in required for measure in measures}


def _settings(book: RateBook, sheet: Sheet) -> list[str]:
    applies = {
        inputs.FIXTURE: sheet.lighting,
        inputs.BASE_RATE: sheet.takes_base_rate,
        inputs.DWELLINGS: sheet.master_meter,
        inputs.PCA: sheet.pca and book.pca,
        inputs.SALES_TAX: sheet.sales_tax,
    }
    return [name for name, does in applies.items() if does]
