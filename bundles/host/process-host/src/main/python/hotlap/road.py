"""The track and the race line, with the methods of `org.hotlap.api.road`. Each takes any s in metres and wraps it."""

import math
from collections.abc import Sequence

from .geometry import angle_between, wrap_angle
from .messages import LineTable, PitLaneTable, Pose, RoadPoint, TrackTable, Vector

_EXTRA_SAMPLES = 3
_MOST_ITERATIONS = 20
_CONVERGED_M = 1e-6
_LONGEST_STEP_M = 10
_SEARCH_STRIDE = 8
# Where two roads compete for a pose: the cost in metres of pointing across one, and of each metre from its middle.
_WRONG_WAY_M = 0.75
_OFF_CENTRE_WEIGHT = 0.001


def _locate(samples: Sequence[float], length: float, s: float) -> tuple[int, float]:
    """The index of the sample before an s, and the part of the way to the next. Sample 1 is at s = 0."""
    steps = len(samples) - _EXTRA_SAMPLES
    place = s / length % 1 * steps
    step = min(int(place), steps - 1)
    return step + 1, place - step


def _interpolate(samples: Sequence[float], length: float, s: float) -> float:
    """Lagrange's cubic through the four nearest samples."""
    i, t = _locate(samples, length, s)
    outer = (samples[i + 2] * (t + 1) - samples[i - 1] * (t - 2)) * t * (t - 1) / 6
    return outer + (samples[i] * (t - 1) - samples[i + 1] * t) * (t + 1) * (t - 2) / 2


class Line:
    """A closed line round the track with its speeds, looked up by the track's own s."""

    def __init__(self, table: LineTable, length: float) -> None:
        self._table = table
        self._length = length
        self.lap_time = table.lap_time

    def offset(self, s: float) -> float:
        return _interpolate(self._table.offset, self._length, s)

    def heading(self, s: float) -> float:
        return wrap_angle(_interpolate(self._table.heading, self._length, s))

    def curvature(self, s: float) -> float:
        return _interpolate(self._table.curvature, self._length, s)

    def speed(self, s: float) -> float:
        """At all of the car's grip and power, with no safety factor."""
        return _interpolate(self._table.speed, self._length, s)


class PitLane:
    """A road beside the track, in the track's own frame."""

    def __init__(self, table: PitLaneTable, lap_length: float) -> None:
        self._table = table
        self._lap_length = lap_length
        self.entry = table.entry
        self.length = table.length
        self.side = table.side
        self.boxes = table.boxes

    def offset(self, s: float) -> float:
        return _interpolate(self._table.offset, self._lap_length, s)

    def apron(self, s: float) -> float:
        """How far the paving reaches beyond the track's edge."""
        i, t = _locate(self._table.apron, self._lap_length, s)
        return (1 - t) * self._table.apron[i] + t * self._table.apron[i + 1]

    def speed_limit(self, s: float) -> float:
        """Infinite outside the speed zones."""
        i, _ = _locate(self._table.speed_limit, self._lap_length, s)
        return min(self._table.speed_limit[i], self._table.speed_limit[i + 1])


class Track:
    """A closed track: s runs along its reference line, and d to the left of that."""

    def __init__(self, table: TrackTable) -> None:
        self._table = table
        self.name = table.name
        self.length = table.length
        self.origin = table.origin
        self.pit_lane = PitLane(table.pit_lane, table.length) if table.pit_lane else None

    def heading(self, s: float) -> float:
        return wrap_angle(_interpolate(self._table.heading, self.length, s))

    def curvature(self, s: float) -> float:
        return _interpolate(self._table.curvature, self.length, s)

    def left_width(self, s: float) -> float:
        return _interpolate(self._table.left_width, self.length, s)

    def right_width(self, s: float) -> float:
        return _interpolate(self._table.right_width, self.length, s)

    def banking(self, s: float) -> float:
        """Positive where the right edge is higher."""
        return _interpolate(self._table.banking, self.length, s)

    def slope(self, s: float) -> float:
        return _interpolate(self._table.slope, self.length, s)

    def width(self, s: float, side: int) -> float:
        """The left width for side 1, and the right width for side -1."""
        return self.left_width(s) if side > 0 else self.right_width(s)

    def paved_width(self, s: float, side: int) -> float:
        """The same, with the pit lane's paving."""
        return self.width(s, side) + (self.pit_lane.apron(s) if self.pit_lane and self.pit_lane.side == side else 0)

    def past_edge(self, place: RoadPoint) -> float:
        """How far a place is past the nearer edge; negative on the track."""
        return max(place.d - self.left_width(place.s), -place.d - self.right_width(place.s))

    def past_paving(self, place: RoadPoint) -> float:
        """The same, but negative in the pit lane too."""
        return max(place.d - self.paved_width(place.s, 1), -place.d - self.paved_width(place.s, -1))

    def wrap(self, s: float) -> float:
        wrapped = s % self.length
        return wrapped if wrapped < self.length else 0

    def ahead(self, start: float, end: float) -> float:
        """How far `end` is ahead of `start`, the shorter way round."""
        return math.remainder(end - start, self.length)

    def to_world(self, s: float, d: float) -> Vector:
        x, y, heading = self._reference(s)
        z = _interpolate(self._table.z, self.length, s) - d * _interpolate(self._table.crossfall, self.length, s)
        return Vector(x - d * math.sin(heading), y + d * math.cos(heading), z)

    def pose_at(self, s: float, d: float, yaw: float) -> Pose:
        """Of something that lies on the road at a place and points towards a yaw."""
        across = angle_between(self.heading(s), yaw)
        cos, sin, banking, slope = math.cos(across), math.sin(across), self.banking(s), self.slope(s)
        return Pose(*self.to_world(s, d), -banking * cos - slope * sin, banking * sin - slope * cos, yaw)

    def to_road(self, x: float, y: float, near_s: float) -> RoadPoint:
        """The place of a point on the stretch around `near_s`: the quick way to follow a moving car."""
        s, d = near_s, 0.0
        for _ in range(_MOST_ITERATIONS):
            foot_x, foot_y, heading = self._reference(s)
            cos, sin = math.cos(heading), math.sin(heading)
            along, d = (x - foot_x) * cos + (y - foot_y) * sin, (y - foot_y) * cos - (x - foot_x) * sin
            if abs(along) < _CONVERGED_M:
                break
            # Newton's method: a point at d moves 1 - κ d for each metre of s.
            longest = max(_LONGEST_STEP_M, abs(along))
            s += max(-longest, min(longest, along / max(1 - self.curvature(s) * d, 0.1)))
        return RoadPoint(self.wrap(s), d)

    def locate(self, pose: Pose) -> RoadPoint:
        """The place of a pose anywhere, as Java's `toRoad(Pose)`. Where the track crosses itself, the yaw picks."""
        xs, ys = self._table.x[1:-2:_SEARCH_STRIDE], self._table.y[1:-2:_SEARCH_STRIDE]
        spacing = _SEARCH_STRIDE * self.length / (len(self._table.x) - _EXTRA_SAMPLES)
        away = [math.hypot(x - pose.x, y - pose.y) for x, y in zip(xs, ys, strict=True)]
        nearest = [i for i, one in enumerate(away) if away[i - 1] >= one <= away[(i + 1) % len(away)]]
        places = [self.to_road(pose.x, pose.y, i * spacing) for i in nearest]
        return min(places, key=lambda place: self._misfit(place, pose))

    def _reference(self, s: float) -> tuple[float, float, float]:
        table, length = self._table, self.length
        return _interpolate(table.x, length, s), _interpolate(table.y, length, s), self.heading(s)

    def _misfit(self, place: RoadPoint, pose: Pose) -> float:
        wrong_way = _WRONG_WAY_M * (1 - math.cos(pose.yaw - self.heading(place.s)))
        return max(0, self.past_paving(place)) + wrong_way + _OFF_CENTRE_WEIGHT * abs(place.d)
