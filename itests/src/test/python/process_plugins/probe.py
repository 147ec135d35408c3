"""A detector that shows what the library makes of its inputs, for comparison with Java's."""

import hotlap
from hotlap.messages import Cloud, Detection, Frame, Image, ObjectList, Plan, Vector, Waypoint
from hotlap.stages import Detector


class Probe(Detector):
    def __init__(self, setup: hotlap.Setup, settings: hotlap.Settings) -> None:
        self.setup = setup

    def detect(self, frame: Frame) -> list[Detection]:
        if isinstance(frame.scan, ObjectList):
            self.show_road(frame)
            return list(frame.scan.objects)
        data = frame.scan.points if isinstance(frame.scan, Cloud) else frame.scan.rgb
        self.setup.display.value("is_image", isinstance(frame.scan, Image))
        self.setup.display.value("sum", sum((i % 7 + 1) * value for i, value in enumerate(data)))
        return []

    def show_road(self, frame: Frame) -> None:
        track, line, pose, speed = self.setup.track, self.setup.line, frame.car.pose, frame.car.speed
        place = track.locate(pose)
        s = place.s
        points = ((at, track.to_world(at, line.offset(at))) for at in (s - 6, s + 4, s + 14))
        path = [Waypoint(at, p.x, p.y, line.heading(at), line.curvature(at), 30, 0) for at, p in points]
        plan = hotlap.PlanProjection(Plan(path), pose)
        drivetrain = hotlap.Drivetrain(self.setup.car)
        values = {
            "s": track.ahead(frame.car.time, s),
            "d": track.to_road(pose.x, pose.y, s + 8).d,
            "z": hotlap.Transform(track.pose_at(s, place.d, pose.yaw)).to_outer(Vector(3, 2, 1)).z,
            "x": hotlap.Transform(pose).to_inner(track.to_world(s + 20, 1)).x,
            "past_edge": track.past_edge(place),
            "apron": track.paved_width(s, track.pit_lane.side) if track.pit_lane else 0,
            "curvature": track.curvature(s),
            "line_speed": line.speed(s),
            "plan_offset": plan.offset,
            "plan_ahead": plan.ahead(25).x,
            "gear": drivetrain.strongest_gear(speed),
            "throttle": drivetrain.command(0, 1500, speed, drivetrain.strongest_gear(speed)).throttle,
            "wheelbase": self.setup.car.body.wheelbase,
        }
        for name, value in values.items():
            self.setup.display.value(name, value)
        self.setup.display.paths("probe", [[Vector(1, 2, 3)]])


if __name__ == "__main__":
    hotlap.run(Probe)
