"""Days that each have the same short readings, where counting finds one quicker than search."""

from bisect import bisect_left
from dataclasses import dataclass, field
from datetime import date
from typing import Self

from estimator.billing.readings import DAY, QUARTER_HOUR, Series, midnight
from estimator.billing.time_of_use import Runs

Places = list[tuple[int, Runs]]  # runs of readings, each group counted from a position


@dataclass
class Grid:
    """A series as a row for each day, and a column for each time of day."""

    series: Series
    midnights: range
    rows: range  # the position of each day's first reading
    _in_line: set[int] = field(default_factory=set)  # the columns checked so far

    @classmethod
    def of(cls, series: Series, start: date, end: date) -> Self | None:
        """None if a gap or a change of the clocks would put the count out."""
        length = series.lengths[0] if series else 0
        if not length or QUARTER_HOUR % length or not series.is_even or 1 in series.repeats:
            return None
        midnights, a_day = range(midnight(start), midnight(end), DAY), DAY // length
        low, high = (bisect_left(series.starts, at) for at in (midnights.start, midnights.stop))
        is_full = high - low == len(midnights) * a_day
        return cls(series, midnights, range(low, high, a_day)) if is_full else None

    @property
    def to_the_quarter_hour(self) -> int:
        return QUARTER_HOUR // self.series.lengths[0]

    def places(self, days: list[Runs]) -> Places | None:
        """Takes each day's runs of columns. None if a stray time falls where one begins or ends."""
        edges = {edge % self.rows.step for runs in set(days) for run in runs for edge in run}
        if not all(map(self._is_in_line, edges - self._in_line)):
            return None
        self._in_line |= edges
        return list(zip(self.rows, days, strict=True))

    def _is_in_line(self, column: int) -> bool:
        rows, first = self.rows, self.midnights.start + column * self.series.lengths[0]
        starts = self.series.starts[rows.start + column : rows.stop : rows.step]
        return list(starts) == list(range(first, self.midnights.stop, DAY))
