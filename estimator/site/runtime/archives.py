"""Turns Python source into the archives that the worker imports from."""

import gzip
import importlib.util
import io
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from estimator.site.cache import cached, digest_of

BROWSER_PYTHON = (3, 13)


def can_compile() -> bool:
    """Bytecode runs only on the version of Python that made it."""
    same_python = sys.version_info[:2] == BROWSER_PYTHON
    return same_python and importlib.util.find_spec("pyodide_build") is not None


def archive(sources: dict[str, bytes], *, docstrings: bool) -> Path:
    """A gzipped ZIP of the sources, compiled where possible.

    The gzip is ours and not the host's: few hosts compress a ZIP, and the browser inflates one
    stream faster than Python inflates each member.
    """
    compiling = can_compile() and bool(sources)

    def make(folder: Path) -> None:
        files = _compiled(sources, folder, docstrings) if compiling else sources
        (folder / "archive").write_bytes(gzip.compress(zipped(files), mtime=0))

    recipe: list[bytes | str] = [
        Path(__file__).read_bytes(),
        sys.version,
        repr((compiling, docstrings)),
    ]
    return cached("archives", [*recipe, digest_of(sources)], make) / "archive"


def zipped(files: dict[str, bytes]) -> bytes:
    """The same files always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as bundle:
        for name, content in sorted(files.items()):
            member = zipfile.ZipInfo(name)
            member.create_system = 3  # or it would depend on the host
            bundle.writestr(member, content)
    return buffer.getvalue()


def _compiled(sources: dict[str, bytes], folder: Path, docstrings: bool) -> dict[str, bytes]:
    path = folder / "sources.zip"
    path.write_bytes(zipped(sources))
    settings = {
        "PYTHONOPTIMIZE": "0" if docstrings else "2",
        "PYTHONHASHSEED": "0",
        "SOURCE_DATE_EPOCH": "0",  # stamps each file with a hash instead of the time
    }
    # Run from elsewhere, because a build.py in the current folder would shadow a package it needs.
    done = subprocess.run(
        [sys.executable, "-m", "pyodide_cli", "py-compile", "--compression-level=0", path.name],
        cwd=folder,
        env=os.environ | settings,
        capture_output=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(f"py-compile failed:\n{done.stderr.decode(errors='replace')}")
    with zipfile.ZipFile(path) as bundle:
        files = {name: bundle.read(name) for name in bundle.namelist()}
    path.unlink()
    return files
