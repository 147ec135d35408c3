"""Exports a small model in each layout that the detectors take, with an input and what should be found in it.

The expected results follow the frameworks' own rules in NumPy, on ONNX's reference evaluator: they share neither code
nor runtime with Hotlap. Usage: layouts.py FOLDER. Each case gets a folder there, with a case.json.
"""

import json
import sys
from pathlib import Path

import pillar_layouts
import yolo_layouts


def main() -> None:
    for name, build in (yolo_layouts.CASES | pillar_layouts.CASES).items():
        folder = Path(sys.argv[1], name)
        folder.mkdir(parents=True)
        (folder / "case.json").write_text(json.dumps(build(folder)))


if __name__ == "__main__":
    main()
