package org.hotlap.debrief.internal.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.Origin;
import org.hotlap.mcap.McapMessage;
import org.hotlap.messages.MessageType;
import org.hotlap.messages.ros.Std;
import org.hotlap.recorder.setup.RecordedSetup;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;

/** One of Hotlap's recordings: the estimated state and the commands, the events, and the pit wall's signals. */
final class RecordedRuns implements RunFile {
    /** States and commands are read at 25 Hz. */
    private static final int EVERY = 4;

    private static final MessageType<Std.String> TEXT = MessageType.of(Std.String.class);

    private final Path path;
    private final List<String> cars;
    private final RecordedSetup setup;

    RecordedRuns(Path path, Consumer<String> notes) {
        this.path = path;
        try (var recording = Recording.open(path)) {
            recording.shortfall().ifPresent(gap -> notes.accept(path + ": " + gap + "."));
            cars = recording.cars();
            setup = RecordedSetup.of(recording);
        }
    }

    @Override
    public Path path() {
        return path;
    }

    @Override
    public List<String> cars() {
        return cars;
    }

    @Override
    public Optional<RecordedSetup> setup() {
        return Optional.of(setup);
    }

    @Override
    public CarRun read(String car, Optional<Origin> origin) {
        var motion = new Motion(new CarTopics(car, RecordedTopic.rosName(car)));
        var telemetry = new RecordedTelemetry(path, cars.indexOf(car));
        Consumer<McapMessage> onTelemetry =
                message -> telemetry.add(TEXT.decode(message.data()).data());
        try (var recording = Recording.open(path)) {
            recording.read(
                    car,
                    Map.of(
                            "state",
                            motion::state,
                            "command",
                            motion::command,
                            "pitwall/signals",
                            onTelemetry,
                            "pitwall/events",
                            onTelemetry));
        }
        var signals = motion.samples.build();
        var shown = telemetry.signals();
        shown.forEach(signals::putIfAbsent);
        return new CarRun(path.toString(), car, signals, telemetry.events(), telemetry.learned());
    }

    /** A tick's command follows its state. */
    private static final class Motion {
        private final Signals samples = new Signals();
        private final CarTopics topics;
        private long states;
        private double pending = Double.NaN;

        Motion(CarTopics topics) {
            this.topics = topics;
        }

        void state(McapMessage message) {
            if (states++ % EVERY == 0) {
                var state = topics.state.decode(message);
                samples.add(
                        state.time(), Pose.level(state.pose().x(), state.pose().y(), state.course()), state.speed());
                pending = state.time();
            }
        }

        void command(McapMessage message) {
            if (!Double.isNaN(pending)) {
                samples.add(pending, topics.command.decode(message));
                pending = Double.NaN;
            }
        }
    }
}
