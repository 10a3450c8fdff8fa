"""Digests, and writing that no reader sees half done."""

from __future__ import annotations

import glob
import hashlib
import os
import secrets
import shutil
import socket
from contextlib import suppress
from pathlib import Path


def sha256(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def unfinished(path: Path) -> Path:
    """A name beside it that no other process has, on any node.

    What a killed process of this node has left under such a name is removed.
    """
    start = f"{path.name}.{socket.gethostname()}."
    for left in path.parent.glob(f"{glob.escape(start)}*.hirz-tmp"):
        process = left.name[len(start):].split(".")[0]
        if process.isdigit() and not _is_running(int(process)):
            shutil.rmtree(left, ignore_errors=True)
            with suppress(OSError):  # it is gone, or another user's
                left.unlink()
    return path.with_name(f"{start}{os.getpid()}.{secrets.token_hex(8)}.hirz-tmp")


def _is_running(process: int) -> bool:
    try:
        os.kill(process, 0)
    except OSError as error:
        return not isinstance(error, ProcessLookupError)
    return True


def replace_file(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    written = unfinished(path)
    written.write_bytes(text.encode())
    written.replace(path)
