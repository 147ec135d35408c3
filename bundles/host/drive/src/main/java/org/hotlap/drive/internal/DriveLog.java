package org.hotlap.drive.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.hotlap.api.Display;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.driver.Driver;
import org.hotlap.pitwall.radio.CarRadio;
import org.hotlap.pitwall.telemetry.Telemetry;
import org.hotlap.profile.Profile;
import org.hotlap.race.Listeners;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.RaceRecorder;
import org.hotlap.recorder.Recorder;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.slots.journal.Journal;
import org.jspecify.annotations.Nullable;

/** Where all that happens in a drive goes: the terminal, the recording, the pit wall and the result. */
final class DriveLog implements Lease {
    /** The result keeps the latest so many. The recording has all. */
    private static final int MOST_EVENTS = 10_000;

    private final String car;
    private final Recorder recorder;
    private final RaceRecorder raceRecorder;
    private final Telemetry telemetry;
    private final Console console;
    private final Deque<RaceEvent> events = new ArrayDeque<>();
    private @Nullable CarRadio radio;

    /** What a driver is to report to. */
    record Taps(Journal journal, Display display) {}

    DriveLog(Profile profile, Catalogue catalogue, Recorder recorder, Console console) {
        this.recorder = recorder;
        this.console = console;
        car = profile.cars().get(0).name();
        raceRecorder = new RaceRecorder(profile, recorder);
        telemetry = new Telemetry(profile, catalogue);
    }

    Taps taps(List<Sensor> sensors) {
        var tap = telemetry.tap(sensors);
        return new Taps(Listeners.journal(List.of(tap, raceRecorder.journal(0, sensors))), tap);
    }

    /** Creates the recording, and starts the telemetry. */
    void begin(CarRadio openRadio) {
        radio = openRadio;
        recorder.start();
        telemetry.feed(openRadio);
        telemetry.feed(raceRecorder);
    }

    void note(double time, String kind, String detail) {
        var event = new RaceEvent(time, car, kind, detail);
        if (events.size() == MOST_EVENTS) {
            events.remove();
        }
        events.add(event);
        console.say(event);
        raceRecorder.happened(event);
        telemetry.event(event.tS(), car, kind, detail);
    }

    void tick(long tick, double time, Driver driver, Supplier<Standing> standing) {
        telemetry.tick(tick, time, List.of(driver), () -> List.of(standing.get()));
    }

    /** Whether a pit wall was listening, and has fallen silent. */
    boolean pitWallLost() {
        return radio != null && radio.isLost();
    }

    Recorder recorder() {
        return recorder;
    }

    List<RaceEvent> events() {
        return List.copyOf(events);
    }

    @Override
    public void close() {
        raceRecorder.close();
    }
}
