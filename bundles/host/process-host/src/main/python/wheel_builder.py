"""Builds the wheel for pip. Setuptools would need a network, which a car lacks, and a folder that it may write to."""

import base64
import hashlib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
VERSION = "1.1.0"
STEM = f"hotlap-{VERSION}"
METADATA = f"""\
Metadata-Version: 2.1
Name: hotlap
Version: {VERSION}
Summary: Strategies in Python for the Hotlap racing stack, and its Gymnasium environment
Requires-Python: >=3.10
Provides-Extra: gym
Requires-Dist: gymnasium>=1.1; extra == "gym"
"""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    sources = (file for file in sorted((HERE / "hotlap").rglob("*")) if file.is_file() and file.suffix != ".pyc")
    files = {file.relative_to(HERE).as_posix(): file.read_bytes() for file in sources}
    files["hotlap/home.txt"] = bytes(HERE.parent.parent)
    files[f"{STEM}.dist-info/METADATA"] = METADATA.encode()
    files[f"{STEM}.dist-info/WHEEL"] = b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    record = [f"{name},sha256={_digest(content)},{len(content)}" for name, content in files.items()]
    files[f"{STEM}.dist-info/RECORD"] = "\n".join([*record, f"{STEM}.dist-info/RECORD,,", ""]).encode()

    wheel_name = f"{STEM}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory) / wheel_name, "w", zipfile.ZIP_DEFLATED) as wheel:
        for name, content in files.items():
            wheel.writestr(name, content)
    return wheel_name


def _digest(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
