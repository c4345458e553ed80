"""Keeps slow results in the user's cache folder, where any number of builds may share them."""

import hashlib
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path

import platformdirs

KEEP_UNUSED_SECONDS = 30 * 24 * 60 * 60


def cached(kind: str, inputs: Iterable[bytes | str], make: Callable[[Path], object]) -> Path:
    """The folder that `make` fills, made only if these inputs have not been seen before.

    A folder gets its name only once it is whole, so a killed build leaves nothing half-made, and
    when two builds race, the loser uses the winner's.
    """
    folder = root() / "runtime" / kind / digest(inputs)
    if folder.is_dir():
        folder.touch()
        return folder
    folder.parent.mkdir(parents=True, exist_ok=True)
    _forget_unused(folder.parent)
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        draft = Path(scratch, "draft")
        draft.mkdir()
        make(draft)
        try:
            draft.rename(folder)
        except OSError:
            if not folder.is_dir():
                raise
    return folder


def digest(parts: Iterable[bytes | str]) -> str:
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return whole.hexdigest()[:20]


def digest_of(files: dict[str, bytes]) -> str:
    return digest(part for name in sorted(files) for part in (name.encode(), files[name]))


def root() -> Path:
    chosen = os.environ.get("TARIFFSITE_CACHE")
    return Path(chosen or platformdirs.user_cache_dir("tariffsite")).resolve()


def _forget_unused(shelf: Path) -> None:
    for folder in shelf.iterdir():
        try:
            if time.time() - folder.stat().st_mtime > KEEP_UNUSED_SECONDS:
                # Renamed first, so that a half-deleted folder is never taken for a whole one.
                shutil.rmtree(folder.rename(folder.with_suffix(".old")))
        except OSError:
            continue  # Another build got there first.
