package org.hotlap.debrief.internal.analysis;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.Cornering;
import org.hotlap.car.Demand;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.GripUse;
import org.hotlap.debrief.internal.runs.CarRun;
import org.hotlap.debrief.internal.runs.Signals;
import org.hotlap.profile.TrackSetup;
import org.hotlap.recorder.setup.RecordedSetup.CarFiles;

/** The race line at all of a car's grip and power, as a run of one lap. */
public final class LimitLap {
    /** What stands in place of its file and its car. */
    public static final String NAME = "limit";

    private static final double STEP_M = 2;

    /** Stations before the line and after the finish. */
    private static final int LEAD = 20;

    private LimitLap() {}

    /** Whether a run's source is no file, but the limit lap. */
    public static boolean is(String source) {
        return source.equals(NAME);
    }

    public static Lap of(TrackSetup course, Car car) {
        var track = course.track();
        var line = course.line(car);
        var model = new CarModel(car);
        int count = (int) Math.ceil(track.length() / STEP_M);
        double step = track.length() / count;
        DoubleUnaryOperator crossing =
                s -> track.toWorld(s, line.offset(s)).planDistance(track.toWorld(s + step, line.offset(s + step)))
                        / line.speed(s + step / 2);
        // The line's own lap time allows for the road's tilt, which distances on the map leave out.
        double stretch = line.lapTime()
                / IntStream.range(0, count)
                        .mapToDouble(i -> crossing.applyAsDouble(i * step))
                        .sum();
        var signals = new Signals();
        double time = 0;
        for (int i = -LEAD; i <= count + LEAD; i++) {
            double s = i * step;
            double duration = stretch * crossing.applyAsDouble(s);
            signals.add(time, track.poseAt(s, line.offset(s), line.heading(s)), line.speed(s));
            double acceleration = (line.speed(s + step) - line.speed(s - step)) / (2 * duration);
            signals.add(time, command(model, track, line, s, acceleration));
            // It is known here exactly, where the analysis would take it from smoothed rates.
            signals.add(
                    Signals.GRIP_USED,
                    time,
                    100 * GripUse.of(model, demand(model, track, line, s), acceleration, track.slope(s)));
            time += duration;
        }
        return new Stint(new CarRun(NAME, NAME, signals.build()), course, new CarFiles(car, car), note -> {}).best();
    }

    private static Demand demand(CarModel model, Track track, Line line, double s) {
        double speed = line.speed(s);
        return GripUse.demand(model, track, s, speed, speed * speed * line.curvature(s));
    }

    private static Command command(CarModel model, Track track, Line line, double s, double acceleration) {
        double speed = line.speed(s);
        var engine = model.engine();
        var demand = demand(model, track, line, s);
        double force = GripUse.force(model, demand, acceleration, track.slope(s));
        int gear = force > 0 ? engine.strongestGear(speed) : engine.coastingGear(speed);
        double brake = Math.max(0, engine.force(speed, gear, 0) - force)
                / model.car().brakes().maxForce();
        double throttle = brake > 0 ? 0 : Maths.clamp(engine.throttle(speed, gear, force), 0, 1);
        return new Command(
                Cornering.of(model, demand, line.curvature(s), force, 1).steer(), throttle, brake, gear);
    }
}
