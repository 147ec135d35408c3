package org.hotlap.race.live;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.cli.Json;
import org.hotlap.messages.ros.Std;
import org.hotlap.pitwall.telemetry.TelemetryMessage;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.RaceResult;
import org.hotlap.recorder.Recorder;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.slots.journal.Journal;

/** Records a race: each car's journal, the events, and the pit wall's telemetry. */
public final class RaceRecorder implements RaceOutput, TelemetryMessage.Sink {
    private static final RecordedTopic<Event> EVENTS = RecordedTopic.ofRun("events", Event.class);

    private final Map<TelemetryMessage.Group, RecordedTopic<Std.String>> messages =
            new EnumMap<>(TelemetryMessage.Group.class);
    private final Profile profile;
    private final Recorder recorder;

    /** An event of the race. Its car is empty if it concerns all. */
    private record Event(double time, String car, String kind, String detail) {}

    public RaceRecorder(Profile profile, Recorder recorder) {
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
    public void post(TelemetryMessage message) {
        recorder.publish(
                messages.computeIfAbsent(message.group(), TelemetryMessage.Group::topic),
                message.time(),
                () -> new Std.String(message.json()));
    }

    @Override
    public void finish(RaceResult result) {
        recorder.conclude(Json.write(result));
    }

    @Override
    public void close() {
        recorder.close();
    }
}
