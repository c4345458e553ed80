"""Cuts Pyodide's standard library down to the files that each pack needs."""

import fnmatch
import json
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from estimator.site.cache import cached, digest_of
from estimator.site.runtime import node, stand_ins
from estimator.site.runtime.archives import zipped

_TRACER = Path(__file__).with_name("trace_imports.py")


def cut_library(imports: Sequence[set[str]]) -> list[dict[str, bytes]]:
    """For each pack's imports, the source files it needs. Later packs leave out the first's."""
    pyodide, replaced = node.package("pyodide"), replacements()
    with zipfile.ZipFile(pyodide / "python_stdlib.zip") as library:
        sources = [name for name in library.namelist() if name.endswith(".py")]
        wanted = [_matching(names, [*map(module_of, sources)]) for names in imports]

        def read(names: Iterable[str]) -> dict[str, bytes]:
            return {name: replaced.get(name) or library.read(name) for name in names}

        def trace(folder: Path) -> None:
            whole = folder / "library.zip"
            whole.write_bytes(zipped(read(sources)))
            (folder / "files.json").write_text(run_in_pyodide(_TRACER, whole, wanted))
            whole.unlink()

        key: list[bytes | str] = [
            node.lock(),
            _TRACER.read_bytes(),
            digest_of(replaced),
            json.dumps(wanted),
        ]
        traced = cached("imports", key, trace) / "files.json"
        return [read(names) for names in json.loads(traced.read_text())]


def run_in_pyodide(script: Path, library: Path, request: object) -> str:
    """What a script's `main` makes of a request, in Pyodide under Node with the given library."""
    return node.run_script("run.mjs", node.package("pyodide"), library, script, given=request)


def replacements() -> dict[str, bytes]:
    return {
        original: Path(stand_ins.__file__).with_name(name).read_bytes()
        for name, originals in stand_ins.REPLACES.items()
        for original in originals
    }


def module_of(file: str) -> str:
    return file.rpartition(".")[0].removesuffix("/__init__").replace("/", ".")


def _matching(names: set[str], modules: list[str]) -> list[str]:
    """Expands patterns, and drops what is no module so that it can't spoil the cache."""
    patterns = {name for name in names if "*" in name}
    found = {module for pattern in patterns for module in fnmatch.filter(modules, pattern)}
    # A module written in C has no file, but may import some that do.
    return sorted(found | {name for name in names if name in modules or "." not in name})
