package org.hotlap.driver.internal.estimation;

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
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.driver.internal.handover.DriverLog;
import org.hotlap.driver.internal.handover.SlotContext;
import org.hotlap.driver.internal.handover.SlotRunner;
import org.hotlap.driver.internal.handover.SlotTiming;
import org.hotlap.vehicle.LinkHealth;
import org.hotlap.vehicle.Phantoms;
import org.jspecify.annotations.Nullable;

/** What the car knows of itself and of the others, brought up to date in three steps each tick. */
public final class Senses {
    /** Opponents that the tracker has not spoken of for longer, in seconds, are no longer carried forward. */
    private static final double LONGEST_GUESS = 1;

    /** A localizer that has had no reading for longer, in seconds, can only guess. The host at least knows the commands. */
    private static final double LONGEST_QUIET = 0.1;

    private final SlotContext context;
    private final Track track;
    private final DriverLog log;
    private final SlotRunner<Readings, Optional<CarState>> localizer;
    private final Detectors detectors;
    private final SlotRunner<Sightings, List<Opponent>> tracker;
    private final StateHistory history = new StateHistory();
    private final DeadReckoning deadReckoning;
    private final List<Scan> scans = new ArrayList<>();
    private final List<Sighting> sightings = new ArrayList<>();
    private final ActuatorState actuators;
    private @Nullable CarState car;
    private RoadPoint place = new RoadPoint(0, 0);
    private List<Opponent> opponents = List.of();
    private List<Opponent> phantoms = List.of();
    private double opponentsTime;
    private double fedAt;
    private boolean reckoning;

    public Senses(SlotContext context, StrategyChoice localizerChoice, StrategyChoice trackerChoice) {
        this.context = context;
        track = context.setup().track();
        log = context.logbook();
        localizer = new SlotRunner<>(context, new LocalizerContract(this::car), localizerChoice);
        detectors = new Detectors(context);
        tracker = new SlotRunner<>(context, new TrackerContract(), trackerChoice);
        deadReckoning = new DeadReckoning(context.setup().car(), track);
        actuators = new ActuatorState(context.setup().car());
    }

    /** Makes the strategies before the car drives. */
    public void fillNow(List<StrategyChoice> detectorChoices) {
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
            car = Extrapolation.advance(located.orElseThrow(), log.time());
            deadReckoning.compare(car);
        } else if (before != null) {
            context.listen(Sensor.Kind.WHEELS, Sensor.Kind.IMU);
            car = deadReckoning.advance(before, place, chassis(), log.time());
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
        if (log.tick() % SlotTiming.TRACKER.period() == 0 && car != null) {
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
        return actuators.report() == null ? null : actuators.at(log.time());
    }

    public ActuatorState actuators() {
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
        double age = log.time() - opponentsTime;
        if (age < Extrapolation.INSTANT || opponents.isEmpty()) {
            return opponents;
        }
        var moved = new Opponent[age > LONGEST_GUESS ? 0 : opponents.size()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = Extrapolation.advance(opponents.get(i), age);
        }
        return List.of(moved);
    }

    public SlotRunner<?, ?> localizer() {
        return localizer;
    }

    public Detectors detectors() {
        return detectors;
    }

    public SlotRunner<?, ?> tracker() {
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
