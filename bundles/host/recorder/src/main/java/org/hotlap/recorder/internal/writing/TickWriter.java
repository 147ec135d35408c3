package org.hotlap.recorder.internal.writing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hotlap.api.driving.Command;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.perception.Sighting;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Slot;
import org.hotlap.messages.ros.Geometry;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.Tf2;
import org.hotlap.recorder.answers.Outputs;
import org.hotlap.recorder.internal.format.Requests;
import org.hotlap.replay.Calibration;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.Opponents;
import org.hotlap.replay.ReadingTopic;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;
import org.hotlap.replay.TickMark;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Request;

/** Writes one car's ticks as messages: readings, outputs, the command, and last the mark. */
final class TickWriter {
    /** The standard types that repeat the state for viewers come at 25 Hz. */
    private static final int TICKS_PER_ODOMETRY = 4;

    /** Predictions are long, and a replay makes them again. So one is kept in this many seconds. */
    private static final double PREDICTIONS_PERIOD_S = 0.5;

    private static final RecordedTopic<Tf2.TFMessage> FRAMES = RecordedTopic.ofRun("tf", Tf2.TFMessage.class);
    private static final RecordedTopic<Tf2.TFMessage> MOUNTS =
            RecordedTopic.ofRun("tf_static", Tf2.TFMessage.class).latched();

    private final CarTopics topics;
    private final RecordingFiles files;
    private final ViewerWriter viewers;
    private final RecordedTopic<Calls> calls;
    private final RecordedTopic<Detections> detections;
    private final RecordedTopic<Orders> orders;
    private final RecordedTopic<Predictions> predictions;
    private final RecordedTopic<Nav.Odometry> odometry;
    private final Map<String, Map<Class<?>, ReadingTopic>> readings = new HashMap<>();
    private double predictionsDue;

    /** All of one tick. */
    record Log(
            long tick,
            double time,
            double[] readingTimes,
            List<Reading> readings,
            List<Request> requests,
            List<Answer> answers,
            Command command,
            int[] cues) {}

    TickWriter(CarTopics topics, List<Sensor> sensors, RecordingFiles files) {
        this.topics = topics;
        this.files = files;
        viewers = new ViewerWriter(topics, files);
        calls = topics.topic("calls", Calls.class);
        detections = topics.topic("detections", Detections.class);
        orders = topics.topic("orders", Orders.class);
        predictions = topics.topic("predictions", Predictions.class);
        odometry = topics.topic("odometry", Nav.Odometry.class);
        files.openWith(topics.calibration, () -> new Calibration(sensors));
        files.openWith(
                MOUNTS,
                () -> new Tf2.TFMessage(sensors.stream()
                        .map(sensor ->
                                transform(Recording.header(0, topics.frame()), topics.frame(sensor), sensor.mount()))
                        .toList()));
    }

    /** An answer whose input does not keep a dropped cloud or image in memory. */
    static Answer withoutScans(Answer a) {
        return a.slot() == Slot.DETECTOR || a.slot() == Slot.LOCALIZER
                ? new Answer(
                        a.slot(),
                        a.strategy(),
                        a.instance(),
                        a.role(),
                        a.sequence(),
                        a.askedAt(),
                        a.consumed(),
                        List.of(),
                        a.output(),
                        a.verdict(),
                        a.nanos())
                : a;
    }

    void write(Log log) throws IOException {
        double time = log.time();
        for (var reading : log.readings()) {
            var byType = readings.computeIfAbsent(reading.sensor().name(), name -> new HashMap<>());
            var topic = byType.computeIfAbsent(
                    reading.getClass(), type -> topics.readings(reading.sensor(), type, byType.isEmpty()));
            files.write(topic.channel(), time, topic.encode(reading));
        }
        var made = new ArrayList<Calls.Call>();
        for (var answer : log.answers()) {
            made.add(Calls.Call.of(answer));
            var output = Outputs.used(answer);
            if (output.isPresent()) {
                writeOutput(log, answer, output.get());
                viewers.write(time, answer.slot(), output.get());
            }
        }
        files.write(calls, time, new Calls(made));
        files.write(topics.command, time, log.command());
        var requests = log.requests().isEmpty()
                ? List.<String>of()
                : log.requests().stream().map(Requests::write).toList();
        files.write(topics.tick, time, new TickMark(log.tick(), time, log.readingTimes(), requests, log.cues()));
    }

    private void writeOutput(Log log, Answer answer, Object output) throws IOException {
        double time = log.time();
        if (output instanceof CarState state) {
            files.write(topics.state, time, state);
            if (log.tick() % TICKS_PER_ODOMETRY == 0) {
                var header = Recording.header(state.time(), CarJournal.WORLD);
                files.write(odometry, time, Nav.Odometry.of(header, topics.frame(), state));
                files.write(FRAMES, time, new Tf2.TFMessage(List.of(transform(header, topics.frame(), state.pose()))));
            }
        } else if (output instanceof Plan plan) {
            files.write(orders, time, ((Situation) answer.input()).orders());
            files.write(topics.plan, time, plan);
        } else if (answer.slot() == Slot.TRACKER) {
            files.write(topics.opponents, time, new Opponents(Outputs.listOf(Opponent.class, output)));
        } else if (answer.slot() == Slot.PREDICTOR && time >= predictionsDue) {
            predictionsDue = time + PREDICTIONS_PERIOD_S;
            files.write(predictions, time, Predictions.of(Outputs.listOf(Prediction.class, output)));
        } else if (answer.slot() == Slot.DETECTOR) {
            for (var seen : Outputs.listOf(Sighting.class, output)) {
                files.write(
                        detections,
                        time,
                        new Detections(
                                answer.strategy(),
                                seen.sensor().name(),
                                seen.car().time(),
                                seen.detections()));
            }
        }
    }

    private static Geometry.TransformStamped transform(Std.Header header, String frame, Pose pose) {
        return new Geometry.TransformStamped(header, frame, Geometry.Transform.of(pose));
    }
}
