"""Compiles the methods of the engine's dataclasses, so that no visitor has to wait for that."""

from pathlib import Path

from estimator.site.cache import cached, digest_of
from estimator.site.runtime import node
from estimator.site.runtime.library import run_in_pyodide

MODULE = "dataclass_methods.py"
_RECORDER = Path(__file__).with_name("record_methods.py")


def compiled_methods(sources: dict[str, bytes]) -> bytes:
    """The text of `MODULE`. Pyodide makes it, since another Python may write other methods."""

    def record(folder: Path) -> None:
        library = node.package("pyodide") / "python_stdlib.zip"
        texts = {name: source.decode() for name, source in sources.items()}
        (folder / MODULE).write_bytes(run_in_pyodide(_RECORDER, library, texts).encode())

    key: list[bytes | str] = [node.lock(), _RECORDER.read_bytes(), digest_of(sources)]
    return (cached("methods", key, record) / MODULE).read_bytes()
