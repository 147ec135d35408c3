package org.hotlap.pitwall.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hotlap.cli.Json;
import org.hotlap.debrief.RecordedLaps;
import org.hotlap.files.Node;
import org.hotlap.pitwall.radio.RadioOrder;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;
import org.hotlap.profile.Profile;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;

/** A recording. The page asks for one group of messages over a stretch of time, and only those chunks are read. Laps by distance come from the debrief. */
public final class RecordedFeed implements PageFeed {
    /** The most that one answer spans, in seconds. Events are few, and come all at once. */
    private static final double LONGEST_S = 600;

    private final Recording recording;
    private final Path file;
    private @Nullable RecordedLaps laps;

    public RecordedFeed(Path file) {
        this.file = file;
        recording = Recording.open(file);
    }

    @Override
    public String answer(Map<String, String> query) {
        return switch (query.getOrDefault("group", "")) {
            case "lap" ->
                laps().lap(
                                car(query),
                                Node.of(query.getOrDefault("number", ""), "number")
                                        .integer(1, Integer.MAX_VALUE));
            case "debrief" -> laps().debrief(car(query));
            default -> messages(query);
        };
    }

    private synchronized RecordedLaps laps() {
        if (laps == null) {
            laps = new RecordedLaps(file);
        }
        return laps;
    }

    private int car(Map<String, String> query) {
        return Node.of(query.getOrDefault("car", "0"), "car")
                .integer(0, recording.cars().size() - 1);
    }

    private String messages(Map<String, String> query) {
        var group =
                Node.of(query.getOrDefault("group", "setup"), "group").oneOf(List.of(Group.values()), Profile::word);
        double from = seconds(query, "from", 0);
        double to = Math.min(
                seconds(query, "to", recording.endTime()),
                group == Group.EVENTS ? recording.endTime() : from + LONGEST_S);
        var messages = new StringJoiner(",", "[", "]");
        recording.read(group.topic(), from, to, text -> messages.add(text.data()));
        return "{\"live\":false,\"end\":" + recording.endTime() + ",\"gap\":"
                + Json.write(recording.shortfall().orElse("")) + ",\"bulletins\":" + messages + "}";
    }

    @Override
    public RadioOrder.Receipt order(RadioOrder order) {
        return new RadioOrder.Receipt(0, false, "a recording takes no commands.");
    }

    @Override
    public void close() {
        recording.close();
    }

    private static double seconds(Map<String, String> query, String key, double otherwise) {
        return query.containsKey(key) ? Node.of(query.get(key), key).number(0, Integer.MAX_VALUE) : otherwise;
    }
}
