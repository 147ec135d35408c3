"""Prints seeded random frames of every message of a DBC, as canmatrix decodes them and encodes them again."""

import json
import math
import random
import sys
from typing import Any

import canmatrix.formats


def sample(frame: Any, dice: random.Random) -> dict[str, Any]:
    """One random frame, with its physical values and the bytes that those alone make."""
    while True:
        data = dice.randbytes(frame.size)
        decoded = frame.decode(bytearray(data))
        values = {name: float(signal.phys_value) for name, signal in decoded.items()}
        if all(map(math.isfinite, values.values())):
            raw = {name: signal.raw_value for name, signal in decoded.items()}
            return {
                "name": frame.name,
                "id": frame.arbitration_id.id,
                "extended": bool(frame.arbitration_id.extended),
                "data": data.hex(),
                "values": values,
                "encoded": bytes(frame.signals_to_bytes(raw)).hex(),
            }


def main(dbc: str, count: str) -> None:
    """Prints one JSON list."""
    dice = random.Random(1)
    matrix = canmatrix.formats.loadp_flat(dbc)
    print(json.dumps([sample(frame, dice) for frame in matrix.frames if frame.size for _ in range(int(count))]))


if __name__ == "__main__":
    main(*sys.argv[1:])
