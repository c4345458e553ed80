"""A gzipped copy beside each file, for hosts that can serve one."""

import gzip
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from estimator.site.cache import cached

_COMPRESSIBLE = {
    *(".css", ".csv", ".html", ".js", ".json", ".mjs", ".svg", ".tar", ".txt"),
    *(".wasm", ".xml", ".zip"),
}
# Compressing the runtime takes longer than the rest of a build, so large results are kept.
_KEEP_ABOVE = 100_000


def precompress(folder: Path) -> None:
    def compress(path: Path) -> None:
        data = path.read_bytes()
        large = len(data) > _KEEP_ABOVE and path.is_relative_to(folder / "assets")
        path.with_name(f"{path.name}.gz").write_bytes(_kept(data) if large else _gzip(data, 6))

    files = [path for path in folder.rglob("*") if path.suffix in _COMPRESSIBLE and path.is_file()]
    # The largest go first, so that no thread is left with one at the end.
    files.sort(key=lambda path: -path.stat().st_size)
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        list(threads.map(compress, files))


def _gzip(data: bytes, level: int) -> bytes:
    return gzip.compress(data, level, mtime=0)


def _kept(data: bytes) -> bytes:
    folder = cached("gzip", [data], lambda new: (new / "packed").write_bytes(_gzip(data, 9)))
    return (folder / "packed").read_bytes()
