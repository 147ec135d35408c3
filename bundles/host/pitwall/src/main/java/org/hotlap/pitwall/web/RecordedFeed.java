package org.hotlap.pitwall.web;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hotlap.cli.Json;
import org.hotlap.files.Node;
import org.hotlap.pitwall.radio.RadioOrder;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;
import org.hotlap.profile.Profile;
import org.hotlap.replay.Recording;

/** A recording. The page asks for one group of messages over a stretch of time, and only those chunks are read. */
public final class RecordedFeed implements PageFeed {
    /** The most that one answer spans, in seconds. Events are few, and come all at once. */
    private static final double LONGEST_S = 600;

    private final Recording recording;

    public RecordedFeed(Path file) {
        recording = Recording.open(file);
    }

    @Override
    public String answer(Map<String, String> query) {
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
