"""Validates each FMU with FMPy, drives it for two seconds, and prints its problems and last outputs as JSON."""

import json
import sys

from fmpy import simulate_fmu
from fmpy.validation import validate_fmu

INPUTS = {
    "start_x_m": 10,
    "start_y_m": -20,
    "start_yaw_rad": 0.5,
    "start_speed_mps": 30,
    "steer_rad": 0.02,
    "axle_torque_nm": 400,
}


def check(path: str) -> dict[str, object]:
    rows = simulate_fmu(path, stop_time=2, output_interval=0.005, start_values=INPUTS)
    return {"problems": validate_fmu(path), **{name: float(rows[name][-1]) for name in rows.dtype.names}}


print(json.dumps([check(path) for path in sys.argv[1:]]))
