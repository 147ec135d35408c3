package org.hotlap.driver.internal.senses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.perception.Sightings;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Chassis;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Choice;
import org.hotlap.driver.internal.handover.Garage;
import org.hotlap.driver.internal.handover.Logbook;
import org.hotlap.driver.internal.handover.Seat;
import org.hotlap.driver.internal.handover.Terms;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.Phantoms;
import org.jspecify.annotations.Nullable;

/** What the car knows of itself and of the others, brought up to date in three steps each tick. */
public final class Senses {
    /** Opponents that the tracker has not spoken of for longer, in seconds, are no longer carried forward. */
    private static final double LONGEST_GUESS = 1;

    /** A localizer that has had no reading for longer, in seconds, can only guess. The host at least knows the commands. */
    private static final double LONGEST_QUIET = 0.1;

    private final Garage garage;
    private final Track track;
    private final Logbook logbook;
    private final Seat<Readings, Optional<CarState>> localizer;
    private final Detectors detectors;
    private final Seat<Sightings, List<Opponent>> tracker;
    private final StateHistory history = new StateHistory();
    private final DeadReckoning deadReckoning;
    private final List<Scan> scans = new ArrayList<>();
    private final List<Sighting> sightings = new ArrayList<>();
    private final Actuators actuators;
    private @Nullable CarState car;
    private RoadPoint place = new RoadPoint(0, 0);
    private List<Opponent> opponents = List.of();
    private List<Opponent> phantoms = List.of();
    private double opponentsTime;
    private double fedAt;
    private boolean reckoning;

    public Senses(Garage garage, Choice localizerChoice, Choice trackerChoice) {
        this.garage = garage;
        track = garage.setup().track();
        logbook = garage.logbook();
        localizer = new Seat<>(garage, new Locating(this::car), localizerChoice);
        detectors = new Detectors(garage);
        tracker = new Seat<>(garage, new Tracking(), trackerChoice);
        deadReckoning = new DeadReckoning(garage.setup().car(), track);
        actuators = new Actuators(garage.setup().car());
    }

    /** Makes the strategies before the car drives. */
    public void fillNow(List<Choice> detectorChoices) {
        localizer.fillNow();
        detectors.fillNow(detectorChoices);
        tracker.fillNow();
    }

    /** Gives the readings to the localizer. */
    public void read(Readings readings) {
        scans.clear();
        var fresh = readings.fresh();
        for (int i = 0; i < fresh.size(); i++) {
            var reading = fresh.get(i);
            if (reading instanceof Chassis report) {
                actuators.hear(report);
            } else if (reading instanceof Phantoms report) {
                phantoms = report.cars();
            } else if (reading instanceof Scan scan) {
                scans.add(scan);
            } else {
                deadReckoning.hear(reading);
            }
        }
        if (car == null || feedsLocalizer(fresh)) {
            fedAt = readings.time();
        }
        if (readings.time() - fedAt < LONGEST_QUIET) {
            localizer.ask(readings);
        }
    }

    /** Takes the state, and gives each scan to the detectors with the state at its time. */
    public void locate() {
        var located = localizer.take();
        var before = car;
        reckoning = located == null && before != null;
        if (located != null) {
            car = Motion.advance(located.orElseThrow(), logbook.time());
            deadReckoning.compare(car);
        } else if (before != null) {
            garage.listen(Sensor.Kind.WHEELS, Sensor.Kind.IMU);
            car = deadReckoning.advance(before, place, chassis(), logbook.time());
        }
        if (car != null) {
            var pose = car.pose();
            place = before == null ? track.toRoad(pose) : track.toRoad(pose.x(), pose.y(), place.s());
            history.add(car);
        }
        if (!scans.isEmpty()) {
            detectors.ask(frames());
        }
    }

    /** Takes what the detectors have found, and gives it to the tracker when its turn has come. */
    public void detect() {
        detectors.take(sightings);
        if (logbook.tick() % Terms.TRACKER.period() == 0 && car != null) {
            tracker.ask(new Sightings(car, sightings));
            sightings.clear();
        }
    }

    /** Takes the opponents. */
    public void track() {
        var tracked = tracker.take();
        if (tracked != null) {
            opponents = tracked;
            opponentsTime = tracker.takenInput().car().time();
        }
    }

    /** The state at this tick; null until the localizer has first spoken. */
    public @Nullable CarState car() {
        return car;
    }

    /** Whether that state is the host's own dead reckoning. */
    public boolean reckoning() {
        return reckoning;
    }

    public RoadPoint place() {
        return place;
    }

    /** Where the actuators stand at this tick; null until they have first reported. */
    public @Nullable Chassis chassis() {
        return actuators.report() == null ? null : actuators.at(logbook.time());
    }

    public Actuators actuators() {
        return actuators;
    }

    /** The opponents, and after them any ghosts and surveyed obstacles. */
    public List<Opponent> opponents() {
        return phantoms.isEmpty()
                ? tracked()
                : Stream.concat(tracked().stream(), phantoms.stream()).toList();
    }

    /** The tracker's opponents, carried forward to this tick. */
    public List<Opponent> tracked() {
        double age = logbook.time() - opponentsTime;
        if (age < Motion.INSTANT || opponents.isEmpty()) {
            return opponents;
        }
        var moved = new Opponent[age > LONGEST_GUESS ? 0 : opponents.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Motion.advance(opponents.get(i), age);
        }
        return List.of(moved);
    }

    public Seat<?, ?> localizer() {
        return localizer;
    }

    public Detectors detectors() {
        return detectors;
    }

    public Seat<?, ?> tracker() {
        return tracker;
    }

    private boolean feedsLocalizer(List<Reading> fresh) {
        for (int i = 0; i < fresh.size(); i++) {
            var reading = fresh.get(i);
            if (reading instanceof Chassis
                    || (!(reading instanceof LinkHealth) && localizer.sensors().contains(reading.sensor()))) {
                return true;
            }
        }
        return false;
    }

    private List<Frame> frames() {
        var frames = new ArrayList<Frame>(scans.size());
        for (var scan : scans) {
            var then = history.at(scan.time());
            if (then != null) {
                frames.add(new Frame(scan, then));
            }
        }
        return frames;
    }
}
