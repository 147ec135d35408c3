package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Origin;
import org.hotlap.files.table.Table;
import org.hotlap.fit.logs.TeamLog;
import org.hotlap.fit.signal.TimeSeries;
import org.hotlap.track.survey.TangentPlane;

/** A trace, an export or a team's log. */
final class TableRuns implements RunFile {
    /** A yaw that is usually further than this from the direction of travel, in radians, is in another convention. */
    private static final double MOST_SIDESLIP = 0.3;

    private static final double MOVING_MPS = 5;

    private final Path path;
    private final Table table;
    private final double steeringRatio;
    private final List<String> vehicles;
    private final Consumer<String> notes;

    TableRuns(Path path, Options options, Consumer<String> notes) {
        this.path = path;
        this.notes = notes;
        table = Table.read(path, options.columns());
        steeringRatio = options.steeringRatio();
        vehicles = TeamLog.vehicles(table);
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public List<String> cars() {
        return vehicles.isEmpty() ? List.of(stem()) : vehicles;
    }

    @Override
    public CarRun read(String car, Optional<Origin> origin) {
        var log = TeamLog.read(table, steeringRatio, Optional.of(car).filter(vehicles::contains), notes);
        Function<String, Optional<TimeSeries>> channel =
                name -> Optional.ofNullable(log.channels().get(name));
        var signals = new LinkedHashMap<String, TimeSeries>();
        Map.of("x", Signals.X, "y", Signals.Y, "yaw", Signals.COURSE, "speed", Signals.SPEED, "gear", Signals.GEAR)
                .forEach((name, signal) -> channel.apply(name).ifPresent(series -> signals.put(signal, series)));
        channel.apply("lateral velocity")
                .ifPresent(vy -> channel.apply("speed").ifPresent(vx -> {
                    signals.put(Signals.SPEED, vx.with(t -> Math.hypot(vx.at(t), vy.at(t))));
                    signals.computeIfPresent(
                            Signals.COURSE,
                            (name, yaw) -> yaw.with(t -> yaw.at(t) + Math.atan(vy.at(t) / Math.max(vx.at(t), 1))));
                }));
        channel.apply("steering").ifPresent(angle -> signals.put(Signals.STEER, angle.scaled(Math.toDegrees(1))));
        channel.apply("yaw rate").ifPresent(rate -> signals.put("yaw_rate_degps", rate.scaled(Math.toDegrees(1))));
        channel.apply("throttle").ifPresent(pedal -> signals.put(Signals.THROTTLE, pedal.scaled(100)));
        channel.apply("brake").ifPresent(pedal -> signals.put(Signals.BRAKE, pedal.scaled(100)));
        log.others().entrySet().stream()
                .limit(Signals.MOST)
                .forEach(other -> signals.putIfAbsent(other.getKey(), other.getValue()));
        if (log.others().size() > Signals.MOST) {
            notes.accept(path + ": of its further columns, only the first " + Signals.MOST + " can be plotted.");
        }
        if (!signals.containsKey(Signals.X) || !signals.containsKey(Signals.Y)) {
            signals.putAll(projected(
                    channel.apply("latitude").orElseThrow(this::noPosition),
                    channel.apply("longitude").orElseThrow(this::noPosition),
                    origin));
        }
        var run = new CarRun(path.toString(), car, signals);
        if (signals.containsKey(Signals.COURSE) && !pointsWhereItGoes(run)) {
            notes.accept(path + ": the yaw does not count from x towards y, so the direction of travel is used.");
            signals.remove(Signals.COURSE);
            return new CarRun(path.toString(), car, signals);
        }
        return run;
    }

    private Map<String, TimeSeries> projected(TimeSeries latitude, TimeSeries longitude, Optional<Origin> origin) {
        var plane = new TangentPlane(origin.orElseThrow(() -> table.error(
                "the positions are latitudes and longitudes. Give a --track that is too, or its --origin.")));
        var signals = new Signals();
        for (double time : latitude.times()) {
            var point = plane.toWorld(new TangentPlane.Place(
                    latitude.at(time), longitude.at(time), plane.origin().height()));
            signals.add(Signals.X, time, point.x());
            signals.add(Signals.Y, time, point.y());
        }
        return signals.build();
    }

    private static boolean pointsWhereItGoes(CarRun run) {
        var course = CarRun.course(run.get(Signals.X), run.get(Signals.Y));
        return DoubleStream.of(course.times())
                        .filter(t -> run.get(Signals.SPEED).at(t) > MOVING_MPS)
                        .map(t -> Math.abs(Angles.between(
                                course.at(t), run.get(Signals.COURSE).at(t))))
                        .average()
                        .orElse(0)
                < MOST_SIDESLIP;
    }

    private BadInputException noPosition() {
        return table.error(
                "no columns hold the position. Call them x_m and y_m, or latitude and longitude, in the header or with --log-columns A,B,….");
    }
}
