package org.hotlap.race.live;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.driver.journal.Journal;
import org.hotlap.messages.ros.Std;
import org.hotlap.pitwall.telemetry.Bulletin;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.recorder.Recorder;
import org.hotlap.replay.Topic;

/** The race into a recording: each car's journal, the events, and the pit wall's bulletins. */
public final class Recorded implements Outlet, Bulletin.Sink {
    private static final Topic<Event> EVENTS = Topic.ofRun("events", Event.class);

    private final Map<Bulletin.Group, Topic<Std.String>> bulletins = new EnumMap<>(Bulletin.Group.class);
    private final Profile profile;
    private final Recorder recorder;

    /** An event of the race. Its car is empty if it concerns all. */
    private record Event(double time, String car, String kind, String detail) {}

    public Recorded(Profile profile, Recorder recorder) {
        this.profile = profile;
        this.recorder = recorder;
    }

    @Override
    public Journal journal(int car, List<Sensor> sensors) {
        return recorder.journal(profile.cars().get(car).name(), sensors);
    }

    @Override
    public void begin(Race race) {
        recorder.start();
    }

    @Override
    public void happened(RaceEvent event) {
        recorder.publish(
                EVENTS,
                event.tS(),
                () -> new Event(event.tS(), Objects.requireNonNullElse(event.car(), ""), event.kind(), event.detail()));
    }

    @Override
    public boolean listens() {
        return true;
    }

    @Override
    public void post(Bulletin bulletin) {
        recorder.publish(
                bulletins.computeIfAbsent(bulletin.group(), Bulletin.Group::topic),
                bulletin.time(),
                () -> new Std.String(bulletin.json()));
    }

    @Override
    public void close() {
        recorder.close();
    }
}
