package org.hotlap.localizer.lidar.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hotlap.api.Display;
import org.hotlap.api.Localizer;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Body;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.LocalizerStatus;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.api.sensing.Wheels;
import org.hotlap.localization.filter.InitialPose;
import org.hotlap.localization.filter.NavigationFilter;
import org.hotlap.localization.map.GlobalLocalization;
import org.hotlap.localization.map.Registration;
import org.hotlap.localization.map.SurfelMap;
import org.hotlap.localization.map.Sweep;

/**
 * Registers sweeps to a map, and fuses their poses with the other sensors. A second filter does not use the map, so that
 * the two can be compared: a difference of position is GNSS's error, and one of attitude the LiDAR's mounting.
 */
final class LidarLocalizer implements Localizer {
    /** Registration allows for a guess that is out by so many of its deviations. */
    private static final double DEVIATIONS = 3;

    /** The filter without the map is compared while its deviation in metres, and its last fix's age in seconds, are below these. */
    private static final double REFERENCE_ERROR = 0.05;

    private static final double REFERENCE_AGE = 0.2;

    /** Without a state, the whole map is searched after so many seconds, in which GNSS would have given one. */
    private static final double FIRST_SEARCH = 0.1;

    /** With a deviation above this, in metres, a sweep that does not match may only have had too poor a guess. */
    private static final double POOR_GUESS = 0.3;

    /** The least time between searches, in seconds. */
    private static final double SEARCH_PERIOD = 0.25;

    /** A warning comes when no sweep has matched for this long, in seconds. */
    private static final double MISMATCH_TIME = 1;

    private final Track track;
    private final Body body;
    private final Display display;
    private final NavigationFilter fused;
    private final NavigationFilter withoutMap;
    private final Registration registration;
    private final GlobalLocalization search;
    private final DriftMonitor drift = new DriftMonitor();
    private final Map<String, MountMonitor> mounts = new TreeMap<>();

    /** Each LiDAR's newest cloud. One is registered in a tick, so that several LiDARs take no longer than one. */
    private final Map<String, Cloud> waiting = new LinkedHashMap<>();

    private double wheelSpeed;
    private double nextSearch = Double.NaN;
    private double matchedAt = Double.NaN;
    private boolean mismatch;

    LidarLocalizer(Setup setup, Settings settings, SurfelMap map) {
        track = setup.track();
        body = setup.car().body();
        display = setup.display();
        fused = new NavigationFilter(setup, settings);
        withoutMap = new NavigationFilter(setup, settings);
        registration = new Registration(map);
        search = new GlobalLocalization(map, track);
    }

    @Override
    public boolean reads(Sensor sensor) {
        return sensor.kind() == Sensor.Kind.LIDAR || NavigationFilter.reads(sensor);
    }

    @Override
    public Optional<CarState> locate(Readings readings) {
        double now = readings.time();
        nextSearch = Double.isNaN(nextSearch) ? now + FIRST_SEARCH : nextSearch;
        for (var reading : readings.fresh()) {
            if (reading instanceof Cloud cloud && fused.inTime(cloud, now)) {
                waiting.put(cloud.sensor().name(), cloud);
            } else if (reading instanceof Wheels wheels) {
                wheelSpeed = (wheels.frontLeft() + wheels.frontRight()) / 2;
            }
            withoutMap.add(reading, now);
            if (!(reading instanceof Gnss && drift.drifted())) {
                fused.add(reading, now);
            }
        }
        withoutMap.advanceTo(now);
        if (!waiting.isEmpty()) {
            var next = waiting.values().iterator().next();
            waiting.remove(next.sensor().name());
            if (fused.started()) {
                fused.stateAt(next.time()).ifPresent(car -> register(next, car, now));
            } else {
                start(next, now);
            }
        }
        var state = fused.advanceTo(now);
        state.ifPresent(car -> display.value("since_fix_s", now - fused.fixedAt()));
        return state;
    }

    @Override
    public LocalizerStatus status() {
        var warnings = new ArrayList<String>();
        if (drift.drifted()) {
            warnings.add("GNSS claims a fixed solution, but has drifted from the map: leaving it out");
        }
        if (mismatch) {
            warnings.add("the LiDAR's sweeps do not match the map");
        }
        mounts.values().forEach(mount -> mount.warning().ifPresent(warnings::add));
        return new LocalizerStatus(fused.lateralError(), warnings);
    }

    private void start(Cloud cloud, double now) {
        var rolling = new CarState(cloud.time(), Pose.ORIGIN, wheelSpeed, 0, 0, 0, 0, 0);
        if (searchDue(now) && Double.isFinite(wheelSpeed)) {
            search.find(Sweep.of(cloud, body, rolling).thinned(), 0, track.length())
                    .ifPresent(found -> fused.add(
                            new InitialPose(
                                    cloud.sensor(), cloud.time(), found.fix().pose(), wheelSpeed),
                            now));
        }
    }

    private boolean searchDue(double now) {
        boolean due = now >= nextSearch;
        nextSearch = due ? now + SEARCH_PERIOD : nextSearch;
        return due;
    }

    private void register(Cloud cloud, CarState car, double now) {
        var mount = mounts.computeIfAbsent(cloud.sensor().name(), name -> new MountMonitor(cloud.sensor()));
        var sweep = Sweep.of(cloud, body, car).thinned();
        double tolerance = DEVIATIONS * car.positionError();
        var result = registration.register(sweep, mount.apparent(car.pose()), tolerance);
        if (!result.clear() && car.positionError() > POOR_GUESS && searchDue(now)) {
            result = search.find(sweep, track.toRoad(car.pose()).s(), tolerance).orElse(result);
        }
        matchedAt = result.matches() || Double.isNaN(matchedAt) ? now : matchedAt;
        mismatch = now - matchedAt > MISMATCH_TIME;
        display.value("map_agreement", result.agreement());
        display.value("map_directions", result.matches() ? result.fix().fixed().size() : 0);
        var reference = referenceAt(cloud.time());
        if (result.clear() && reference.isPresent()) {
            mount.add(result, reference.get());
            drift.add(result.fix(), reference.get().pose());
            display.value("gnss_offset_m", drift.offset());
        }
        // While GNSS does the work, a LiDAR that may be turned is not allowed to turn the car's yaw.
        if (result.matches() && (mount.measured() || reference.isEmpty() || drift.drifted())) {
            fused.add(mount.corrected(result.fix()), now);
        }
    }

    /** The car's state by GNSS, if that claims to be good. */
    private Optional<CarState> referenceAt(double time) {
        return withoutMap
                .stateAt(time)
                .filter(car -> car.positionError() < REFERENCE_ERROR && time - withoutMap.fixedAt() < REFERENCE_AGE);
    }
}
