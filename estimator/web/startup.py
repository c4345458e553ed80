"""Imports the engine in the worker, by the quickest way."""

import dataclasses
import gc
import marshal
from types import CodeType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from estimator.web.bridge import Bridge


def start(book: str, awaited: str) -> "Bridge":
    gc.disable()  # starting up makes little garbage, and looking for it takes time
    vars(dataclasses)["exec"] = _run_methods
    from estimator.web.bridge import Bridge

    bridge = Bridge(book, awaited)
    gc.freeze()
    gc.enable()
    return bridge


def _run_methods(source: str, *namespaces: dict[str, Any]) -> None:
    """`dataclasses` writes each class's methods as text, and compiling that is most of an import.

    So the build has compiled each text already (`site/runtime/record_methods.py`).
    """
    exec(_compiled(source) or source, *namespaces)


def _compiled(source: str) -> CodeType | None:
    from dataclass_methods import COMPILED  # type: ignore[import-not-found]

    return marshal.loads(COMPILED[source]) if source in COMPILED else None
