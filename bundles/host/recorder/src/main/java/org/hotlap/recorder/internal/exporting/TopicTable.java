package org.hotlap.recorder.internal.exporting;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.hotlap.api.BadInputException;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.CsvRows;
import org.hotlap.files.Spelling;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapMessage;
import org.hotlap.mcap.Schema;
import org.hotlap.messages.Definition;
import org.hotlap.messages.MessageFolder;
import org.hotlap.replay.Recording;

/** One topic of any ROS 2 recording as CSV: a row for each message, and a column for each field that any of them has. */
final class TopicTable {
    private static final int MAX_COLUMNS = 5000;
    private static final int NANOS_DIGITS = 9;

    private final Path path;
    private final String topic;
    private final Optional<MessageFolder> folder;
    private final Set<String> columns = new LinkedHashSet<>();
    private final Map<Schema, Definition> definitions = new HashMap<>();

    private TopicTable(Path path, String topic, Optional<MessageFolder> folder) {
        this.folder = folder;
        this.path = path;
        this.topic = topic;
    }

    /** Returns the number of rows. The topic need not be named if only one has messages. */
    static long write(Path path, Optional<String> named, Optional<MessageFolder> folder, AtomicFile csv) {
        try (var bag = Bag.open(path)) {
            var topics = bag.counts().keySet();
            String topic = named.orElseGet(() -> onlyTopic(bag));
            if (!topics.contains(topic)) {
                throw new BadInputException(
                        path + ": there is no topic \"" + topic + "\". " + Spelling.advice(topic, "Topics", topics));
            }
            bag.damage()
                    .ifPresent(damage ->
                            System.err.println(path + " is read only as far as it is sound: " + damage + "."));
            return new TopicTable(path, topic, folder)
                    .write(bag.messages(channel -> channel.topic().equals(topic)), csv);
        }
    }

    private static String onlyTopic(Bag bag) {
        var used = bag.counts().entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
        if (used.size() != 1) {
            throw new BadInputException(bag.path() + ": "
                    + (used.isEmpty()
                            ? "it has no messages."
                            : "it has messages on " + used.size() + " topics. Name one with --topic, such as "
                                    + used.get(0) + "; \"hotlap inspect\" lists them."));
        }
        return used.get(0);
    }

    private long write(Iterable<McapMessage> messages, AtomicFile csv) {
        messages.forEach(message -> read(message, (field, value) -> addColumn(field)));
        var header = new CsvRows().text("log_time_s");
        columns.forEach(header::text);
        csv.append(header.end().toString());
        long rows = 0;
        for (var message : messages) {
            csv.append(row(message));
            rows++;
        }
        return rows;
    }

    private void addColumn(String field) {
        columns.add(field);
        if (columns.size() > MAX_COLUMNS) {
            throw new BadInputException(path + ": " + topic + " has more than " + MAX_COLUMNS
                    + " fields to a message, too many for a table.");
        }
    }

    private String row(McapMessage message) {
        var cells = new HashMap<String, Object>();
        read(message, cells::put);
        var row = new CsvRows().number(BigDecimal.valueOf(message.logTime(), NANOS_DIGITS));
        for (String column : columns) {
            var cell = cells.getOrDefault(column, "");
            if (cell instanceof Number number) {
                row.number(number);
            } else {
                row.text(cell.toString());
            }
        }
        return row.end().toString();
    }

    private void read(McapMessage message, BiConsumer<String, Object> fields) {
        var schema = message.channel().schema();
        if (!message.channel().encoding().equals("cdr")) {
            throw new BadInputException(path + ": " + topic + " is encoded as \""
                    + message.channel().encoding() + "\", and only CDR can be exported.");
        }
        Recording.decoding(path, message, () -> {
            definitions.computeIfAbsent(schema, this::definition).read(message.data(), fields);
            return message;
        });
    }

    /** The bag's own definition counts first, since it is the one that the messages were written by. */
    private Definition definition(Schema schema) {
        return Definition.recorded(schema.name(), schema.definition())
                .or(() -> folder.flatMap(files -> files.find(schema.name())))
                .or(() -> Definition.known(schema.name()))
                .orElseThrow(() -> new BadInputException(path + ": the bag does not define " + schema.name()
                        + ", the type of " + topic + ". Name the folder of its .msg files with --messages DIR."));
    }
}
