package org.hotlap.debrief.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.CarModel;
import org.hotlap.car.Cornering;
import org.hotlap.car.Maths;
import org.hotlap.car.dynamics.GripUse;
import org.hotlap.debrief.internal.runs.CarRun;
import org.hotlap.debrief.internal.runs.Signals;

/** A lap's signals by distance, at evenly spaced stations from the line to the line. */
public final class LapTrace {
    private static final double CLOSEST_STATIONS_M = 2;
    private static final int MOST_STEPS = 1400;
    private static final int FEWEST_STEPS = 200;

    /** Below this speed in m/s, a path's curvature cannot be told from its rate of turn. */
    private static final double CRAWL = 3;

    private static final Set<String> POSE = Set.of(Signals.X, Signals.Y, Signals.COURSE);

    private final Lap lap;
    private final int steps;
    private final Map<String, double[]> signals = new LinkedHashMap<>();
    private final List<CornerFigures> corners;

    public LapTrace(Lap lap) {
        this.lap = lap;
        var stint = lap.stint();
        steps = steps(stint.course().track());
        double[] clock = IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> lap.clockAt(s(i)))
                .toArray();
        signals.put(
                Signals.TIME,
                DoubleStream.of(clock).map(time -> time - clock[0]).toArray());
        stint.run().signals().forEach((name, series) -> {
            if (!POSE.contains(name)) {
                signals.putIfAbsent(name, DoubleStream.of(clock).map(series::at).toArray());
            }
        });
        var actual = new CarModel(stint.files().actual());
        var believed = new CarModel(stint.files().believed());
        var line = stint.course().line(stint.files().believed());
        for (int i = 0; i <= steps; i++) {
            derive(i, clock[i], line, actual, believed);
        }
        corners = stint.course().corners().all().stream()
                .map(corner -> CornerFigures.of(this, corner))
                .toList();
    }

    /** One fewer than the stations. */
    public static int steps(Track track) {
        return (int) Maths.clamp(Math.ceil(track.length() / CLOSEST_STATIONS_M), FEWEST_STEPS, MOST_STEPS);
    }

    public Lap lap() {
        return lap;
    }

    public Map<String, double[]> signals() {
        return signals;
    }

    public List<CornerFigures> corners() {
        return corners;
    }

    boolean has(String name) {
        return signals.containsKey(name);
    }

    double[] get(String name) {
        return Objects.requireNonNull(signals.get(name));
    }

    double s(int station) {
        return station * lap.length() / steps;
    }

    int station(double s) {
        return (int) Math.round(s / lap.length() * steps);
    }

    private void derive(int i, double time, Line line, CarModel actual, CarModel believed) {
        var run = lap.stint().run();
        var track = lap.stint().course().track();
        double s = s(i);
        double d = track.toRoad(run.get(Signals.X).at(time), run.get(Signals.Y).at(time), s)
                .d();
        double speed = get(Signals.SPEED)[i];
        double along = run.get(Signals.SPEED).rate(time, CarRun.SMOOTHING_S);
        double turnRate = run.get(Signals.COURSE).rate(time, CarRun.SMOOTHING_S);
        var demand = GripUse.demand(actual, track, s, speed, speed * turnRate);
        set(Signals.OFFSET, i, d);
        set(Signals.LINE_OFFSET, i, d - line.offset(s));
        set(Signals.LONGITUDINAL, i, along / Maths.GRAVITY);
        set(Signals.LATERAL, i, speed * turnRate / Maths.GRAVITY);
        if (!run.has(Signals.GRIP_USED)) {
            set(Signals.GRIP_USED, i, 100 * GripUse.of(actual, demand, along, track.slope(s)));
        }
        var car = believed.car();
        if (has(Signals.STEER)) {
            double curvature = turnRate / Math.max(speed, CRAWL);
            double modelled = Math.toDegrees(
                    Cornering.of(believed, demand, curvature, GripUse.force(believed, demand, along, track.slope(s)), 1)
                            .steer());
            // The understeer is the steering beyond atan(L κ), which tyres without slip would need.
            double geometric = Math.toDegrees(Math.atan(car.body().wheelbase() * curvature));
            set(Signals.MODEL_STEER, i, modelled);
            set(
                    Signals.UNDERSTEER,
                    i,
                    Math.signum(curvature)
                            * (acting(
                                            Signals.STEER,
                                            time,
                                            car.steering().delay()
                                                    + car.steering().lag())
                                    - geometric));
            set(Signals.MODEL_UNDERSTEER, i, Math.signum(curvature) * (modelled - geometric));
        }
        if (has(Signals.THROTTLE) && has(Signals.BRAKE) && has(Signals.GEAR)) {
            var engine = believed.engine();
            double force = engine.force(
                            speed,
                            engine.nearestGear((int) Math.round(get(Signals.GEAR)[i])),
                            Maths.clamp(
                                    acting(
                                                    Signals.THROTTLE,
                                                    time,
                                                    car.powertrain().lag())
                                            / 100,
                                    0,
                                    1))
                    - acting(
                                    Signals.BRAKE,
                                    time,
                                    car.brakes().delay() + car.brakes().lag())
                            / 100
                            * car.brakes().maxForce();
            set(
                    Signals.MODEL_LONGITUDINAL,
                    i,
                    (force - GripUse.force(believed, demand, 0, track.slope(s)))
                            / believed.drivenMass()
                            / Maths.GRAVITY);
        }
    }

    /** A command as it acts after its actuator's delay, over the same time as the accelerations. The limit lap has no delay. */
    private double acting(String name, double time, double delay) {
        var run = lap.stint().run();
        return run.get(name).mean(time - (LimitLap.is(run.source()) ? 0 : delay), CarRun.SMOOTHING_S);
    }

    private void set(String name, int station, double value) {
        signals.computeIfAbsent(name, any -> new double[steps + 1])[station] = value;
    }
}
