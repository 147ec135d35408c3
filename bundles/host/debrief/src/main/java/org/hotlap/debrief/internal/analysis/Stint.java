package org.hotlap.debrief.internal.analysis;

import static org.hotlap.debrief.internal.runs.Signals.X;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;
import org.hotlap.debrief.internal.runs.CarRun;
import org.hotlap.debrief.internal.runs.Signals;
import org.hotlap.fit.signal.TimeSeries;
import org.hotlap.profile.TrackSetup;
import org.hotlap.recorder.setup.RecordedSetup.CarFiles;
import org.hotlap.track.laps.Odometer;

/** A car's run on a track, split into laps. */
public final class Stint {
    /** A lap counts only if its samples are at most so many seconds apart, and within so many metres of the paving. */
    private static final double LONGEST_GAP_S = 2;

    private static final double FURTHEST_OFF_M = 15;

    /** A race ends as the last car crosses the line, so a run is carried on for so many seconds past its last sample. */
    private static final double OVERRUN_S = 0.3;

    /** A run is on a track if this part of its moving samples is within so many metres of the paving. */
    private static final double ON_TRACK = 0.6;

    private static final double NEAR_M = 3;
    private static final double MOVING_MPS = 3;
    private static final int PROBES = 200;

    private final CarRun run;
    private final TrackSetup course;
    private final CarFiles files;
    private final TimeSeries distance;
    private final TimeSeries arrival;
    private final List<Lap> laps = new ArrayList<>();

    public Stint(CarRun run, TrackSetup course, CarFiles files, Consumer<String> notes) {
        this.run = run;
        this.course = course;
        this.files = files;
        var track = course.track();
        var odometer = new Odometer(track);
        var distances = new TimeSeries.Builder();
        var arrivals = new TimeSeries.Builder();
        var flawed = new HashMap<Integer, String>();
        double[] times = run.get(X).times();
        for (int i = 0; i < times.length; i++) {
            int before = odometer.lap();
            var place = odometer.advance(run.pose(times[i]));
            distances.add(times[i], odometer.distance());
            arrivals.add(odometer.distance(), times[i]);
            if (i > 0 && times[i] - times[i - 1] > LONGEST_GAP_S) {
                flawed.put(before, "has a gap in its data");
                flawed.put(odometer.lap(), "has a gap in its data");
            } else if (track.pastPaving(place) > FURTHEST_OFF_M) {
                flawed.put(odometer.lap(), "strays far from the track");
            }
        }
        distance = distances.build().orElseThrow();
        arrivals.add(
                odometer.distance() + OVERRUN_S * distance.rate(distance.last(), CarRun.SMOOTHING_S),
                distance.last() + OVERRUN_S);
        arrival = arrivals.build().orElseThrow();
        for (int number = 1; number * track.length() <= arrival.last(); number++) {
            if (flawed.containsKey(number)) {
                notes.accept(run.source() + ": lap " + number + " of " + run.car() + " " + flawed.get(number)
                        + ", and is left out.");
            } else {
                laps.add(new Lap(this, number));
            }
        }
    }

    /** Whether a run was driven on a track, in the track's direction. */
    public static boolean isOn(CarRun run, Track track) {
        double[] moving = DoubleStream.of(run.get(X).times())
                .filter(time -> run.get(Signals.SPEED).at(time) > MOVING_MPS)
                .toArray();
        return moving.length == 0
                || IntStream.range(0, PROBES)
                                .mapToObj(i -> run.pose(moving[(int) ((long) i * moving.length / PROBES)]))
                                .filter(pose -> {
                                    var place = track.toRoad(pose);
                                    return track.pastPaving(place) < NEAR_M
                                            && Math.cos(Angles.between(track.heading(place.s()), pose.yaw())) > 0;
                                })
                                .count()
                        >= ON_TRACK * PROBES;
    }

    /** How far it drove in all, in metres. */
    public double covered() {
        return distance.at(distance.last()) - arrival.first();
    }

    public CarRun run() {
        return run;
    }

    public TrackSetup course() {
        return course;
    }

    public CarFiles files() {
        return files;
    }

    /** The whole laps, in order. */
    public List<Lap> laps() {
        return laps;
    }

    public Lap best() {
        return laps.stream()
                .min(Comparator.comparingDouble(Lap::time))
                .orElseThrow(() -> new BadInputException(String.format(
                        Locale.ROOT,
                        "%s: %s drove no whole lap from line to line. It covered %.0f m of %s, which is %.0f m round. Give a longer run.",
                        run.source(),
                        run.car(),
                        covered(),
                        course.track().name(),
                        course.track().length())));
    }

    public Lap lap(int number) {
        return laps.stream()
                .filter(lap -> lap.number() == number)
                .findFirst()
                .orElseThrow(() -> new BadInputException(run.source() + ": " + run.car() + " has no whole lap " + number
                        + ". Its best is lap " + best().number() + ", and its last is lap "
                        + laps.get(laps.size() - 1).number() + "."));
    }

    /** The sum of its best times through each corner. */
    public double bestPossible() {
        return course.corners().all().stream()
                .mapToDouble(corner ->
                        laps.stream().mapToDouble(lap -> lap.time(corner)).min().orElseThrow())
                .sum();
    }

    /** How far past the start line the car was at a time, counting all laps. */
    public double distanceAt(double time) {
        return distance.at(time);
    }

    /** When it first came so far. */
    double timeAt(double far) {
        return arrival.at(far);
    }
}
