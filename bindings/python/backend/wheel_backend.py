"""Builds the wheel with the standard library alone, since pip would download any other backend."""

from __future__ import annotations

import base64
import hashlib
import io
import tarfile
import zipfile
from pathlib import Path

NAME = "hirz-1.4.0"
METADATA = """Metadata-Version: 2.4
Name: hirz
Version: 1.4.0
Summary: Linear systems with fat points, by the program hirz
License: MIT
License-File: LICENSE
Requires-Python: >=3.7
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: hirz\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
BESIDE_THE_MODULE = ["LICENSE", "pyproject.toml", "backend/wheel_backend.py"]


def _sources() -> list[Path]:
    return [path for path in sorted(Path("hirz").iterdir()) if path.is_file()]


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    files = {path.as_posix(): path.read_bytes() for path in _sources()}
    files[f"{NAME}.dist-info/METADATA"] = METADATA.encode()
    files[f"{NAME}.dist-info/WHEEL"] = WHEEL.encode()
    files[f"{NAME}.dist-info/licenses/LICENSE"] = Path("LICENSE").read_bytes()
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
        record += f"{name},sha256={digest},{len(content)}\n"
    files[f"{NAME}.dist-info/RECORD"] = f"{record}{NAME}.dist-info/RECORD,,\n".encode()
    wheel = f"{NAME}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content)
    return wheel


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    with tarfile.open(Path(sdist_directory, f"{NAME}.tar.gz"), "w:gz") as archive:
        for path in [*_sources(), *map(Path, BESIDE_THE_MODULE)]:
            archive.add(path, f"{NAME}/{path.as_posix()}")
        entry = tarfile.TarInfo(f"{NAME}/PKG-INFO")
        entry.size = len(METADATA.encode())
        entry.mtime = int(Path("pyproject.toml").stat().st_mtime)
        archive.addfile(entry, io.BytesIO(METADATA.encode()))
    return f"{NAME}.tar.gz"
