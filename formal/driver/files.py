"""Digests, and writing that no reader sees half done."""

from __future__ import annotations

import hashlib
import secrets
from pathlib import Path


def sha256(content: str | bytes) -> str:
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()


def unfinished(path: Path) -> Path:
    """A name beside it that no other process has, on any node."""
    return path.with_name(f"{path.name}.{secrets.token_hex(8)}.hirz-tmp")


def replace_file(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    written = unfinished(path)
    written.write_bytes(text.encode())
    written.replace(path)
