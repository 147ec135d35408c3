package org.hotlap.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapMessage;
import org.hotlap.messages.MalformedMessageException;

/** Gathers one car's messages until the mark that ends their tick. */
final class TickAssembly {
    private static final Set<String> CONTENTS =
            Set.of(CarTopics.TICK, CarTopics.COMMAND, CarTopics.STATE, CarTopics.PLAN, CarTopics.OPPONENTS);

    private final String car;
    private final List<Sensor> sensors;
    private final CarTopics topics;
    private final Map<String, ReadingTopic> readingTopics = new HashMap<>();
    private final List<McapMessage> readings = new ArrayList<>();
    private final Map<String, McapMessage> outputs = new HashMap<>();

    TickAssembly(String car, List<Sensor> sensors) {
        this.car = car;
        this.sensors = sensors;
        topics = new CarTopics(car, RecordedTopic.rosName(car));
    }

    static boolean needs(McapChannel channel) {
        return channel.metadata().containsKey(ReadingTopic.SENSOR)
                || CONTENTS.contains(channel.metadata().getOrDefault(RecordedTopic.CONTENT, ""));
    }

    /** Takes a message, and returns the tick if that was its last. */
    Optional<RecordedTick> add(McapMessage message) {
        String content = message.channel().metadata().get(RecordedTopic.CONTENT);
        if (content == null) {
            readings.add(message);
        } else if (!content.equals(CarTopics.TICK)) {
            outputs.put(content, message);
        } else {
            var tick = assemble(topics.tick.decode(message));
            readings.clear();
            outputs.clear();
            return Optional.of(tick);
        }
        return Optional.empty();
    }

    private RecordedTick assemble(TickMark mark) {
        if (readings.size() > mark.readingTimes().length) {
            throw new MalformedMessageException("its tick has more readings than it lists");
        }
        boolean whole = readings.size() == mark.readingTimes().length;
        var fresh = new ArrayList<Reading>();
        for (var message : readings) {
            var topic = readingTopics.computeIfAbsent(
                    message.channel().topic(), name -> ReadingTopic.of(message.channel(), sensors));
            fresh.add(topic.decode(message.data(), whole ? mark.readingTimes()[fresh.size()] : mark.time()));
        }
        return new RecordedTick(
                car,
                mark,
                new Readings(mark.time(), fresh),
                output(CarTopics.STATE, topics.state),
                output(CarTopics.OPPONENTS, topics.opponents).map(Opponents::opponents),
                output(CarTopics.PLAN, topics.plan),
                output(CarTopics.COMMAND, topics.command)
                        .orElseThrow(() -> new MalformedMessageException("its tick has no command")));
    }

    private <T> Optional<T> output(String content, RecordedTopic<T> topic) {
        return Optional.ofNullable(outputs.get(content)).map(topic::decode);
    }
}
