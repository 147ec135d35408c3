package org.hotlap.driver.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.sensing.Gnss;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.internal.senses.Senses;

/** A watchdog on every sensor that the host or a strategy in charge depends on. */
final class SensorWatch {
    /** In seconds: race control may be this quiet, a receiver this quiet, and all fixes poor for this long. */
    private static final double RADIO_SILENCE = 1;

    private static final double RECEIVER_LOST = 1;
    private static final double POOR_FIXES = 0.3;

    /** The largest standard deviations of a fix and of the fused position, in metres. */
    private static final double FIX_ERROR = 0.3;

    private static final double POSITION_ERROR = 0.5;

    /** How long a sensor must be well again before its concern is dropped, in seconds. */
    private static final double QUIET = 1;

    private final Senses senses;
    private final Concerns concerns;
    private final SectorWatch sectors;
    private final Map<String, Pulse> pulses = new LinkedHashMap<>();
    private double lastGoodFix;
    private double adriftUntil = Double.NEGATIVE_INFINITY;

    SensorWatch(Senses senses, SectorWatch sectors, Concerns concerns) {
        this.sectors = sectors;
        this.senses = senses;
        this.concerns = concerns;
    }

    /** Sets the sensors that are switched on. */
    void expect(List<Sensor> sensors, double time) {
        pulses.values().removeIf(pulse -> !sensors.contains(pulse.sensor()));
        sensors.forEach(sensor -> pulses.computeIfAbsent(sensor.name(), name -> new Pulse(sensor, time)));
    }

    void hear(Reading reading, double time) {
        var pulse = pulses.get(reading.sensor().name());
        if (pulse != null) {
            pulse.beat(reading, time);
        }
        if (reading instanceof Cloud cloud) {
            sectors.hear(cloud, time);
        }
    }

    void review(double time) {
        for (var pulse : pulses.values()) {
            var kind = pulse.sensor().kind();
            if (kind == Sensor.Kind.CHASSIS && pulse.silent(time)) {
                concerns.raise(Concern.stop(pulse.sensor().name() + " is silent"), QUIET);
            } else if (kind == Sensor.Kind.RACE_CONTROL && pulse.quietFor(time) > RADIO_SILENCE) {
                concerns.raise(Concern.stop("race control is silent"), QUIET);
            }
        }
        reviewNavigation(time);
        reviewPerception(time);
    }

    /** Whether the position is, or has just been, carried on without a fix. */
    boolean adrift(double time) {
        return time < adriftUntil;
    }

    private void reviewNavigation(double time) {
        int receivers = 0;
        int good = 0;
        for (var sensor : senses.localizer().sensors()) {
            var pulse = pulses.get(sensor.name());
            if (pulse != null && sensor.kind() == Sensor.Kind.GNSS) {
                receivers++;
                good += reviewReceiver(pulse, time) ? 1 : 0;
            } else if (pulse != null && pulse.silent(time)) {
                var response =
                        sensor.kind() == Sensor.Kind.IMU ? Concern.Response.SLOW_DOWN : Concern.Response.CARRY_ON;
                concerns.raise(new Concern(response, sensor.name() + " is silent"), QUIET);
            }
        }
        if (receivers == 0 || good > 0) {
            lastGoodFix = time;
        } else if (time - lastGoodFix > POOR_FIXES) {
            stopAdrift("no GNSS unit has a good fix: stopping by dead reckoning", time);
        }
        var car = senses.car();
        if (car != null && car.positionError() > POSITION_ERROR) {
            stopAdrift("the position is uncertain by more than " + POSITION_ERROR + " m", time);
        }
    }

    /** Says whether a receiver is good. */
    private boolean reviewReceiver(Pulse pulse, double time) {
        String name = pulse.sensor().name();
        if (pulse.quietFor(time) > RECEIVER_LOST) {
            concerns.raise(Concern.stop(name + " has lost its connection"), QUIET);
        } else if (pulse.silent(time) || pulse.slow()) {
            concerns.raise(Concern.warning(name + " reports too seldom"), QUIET);
        } else if (pulse.newest() instanceof Gnss fix
                && (fix.solution() != Gnss.Solution.RTK_FIXED || !(fix.positionError() <= FIX_ERROR))) {
            concerns.raise(Concern.warning(name + " has a poor fix or none"), QUIET);
        } else {
            return true;
        }
        return false;
    }

    private void reviewPerception(double time) {
        int read = 0;
        boolean usesLidar = false;
        var alive = new ArrayList<Sensor>();
        for (var seat : senses.detectors().seats()) {
            for (var sensor : seat.sensors()) {
                var pulse = pulses.get(sensor.name());
                read++;
                usesLidar |= sensor.kind() == Sensor.Kind.LIDAR;
                if (pulse != null && pulse.silent(time)) {
                    // Only the LiDAR gives good ranges all round.
                    var response =
                            sensor.kind() == Sensor.Kind.LIDAR ? Concern.Response.SLOW_DOWN : Concern.Response.CARRY_ON;
                    concerns.raise(new Concern(response, sensor.name() + " is silent"), QUIET);
                } else {
                    alive.add(sensor);
                    if (pulse != null && pulse.slow()) {
                        concerns.raise(Concern.warning(sensor.name() + " runs at under half its rate"), QUIET);
                    }
                }
            }
        }
        sectors.review(usesLidar, alive, time);
        if (read > 0 && alive.isEmpty()) {
            concerns.raise(Concern.stop("every sensor that finds cars is silent: the car is blind"), QUIET);
        }
    }

    private void stopAdrift(String reason, double time) {
        concerns.raise(Concern.stop(reason), QUIET);
        adriftUntil = time + QUIET;
    }
}
