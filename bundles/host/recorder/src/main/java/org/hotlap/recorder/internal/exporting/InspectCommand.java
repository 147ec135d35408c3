package org.hotlap.recorder.internal.exporting;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.cli.Verb;
import org.hotlap.mcap.Bag;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;

/** {@code hotlap inspect}. */
@Verb("inspect")
@Component(service = Action.class)
@CommandLine.Command(
        name = "inspect",
        description = "List the topics of any ROS 2 recording, with their types and counts.")
public final class InspectCommand implements Action {
    @CommandLine.Parameters(paramLabel = "BAG", description = "An MCAP file, a .db3 file or a rosbag2 folder.")
    private Path file;

    private record Listing(
            long messages,
            double startS,
            double durationS,
            @Nullable String damage,
            Map<String, String> ending,
            List<Row> topics) {}

    private record Row(String topic, String type, long count) {}

    @Override
    public CommandResult run() {
        try (var bag = Bag.open(file)) {
            var counts = bag.counts();
            var rows = bag.channels().stream()
                    .map(channel ->
                            new Row(channel.topic(), channel.schema().name(), counts.getOrDefault(channel.topic(), 0L)))
                    .distinct()
                    .sorted(Comparator.comparing(Row::topic))
                    .toList();
            var listing = new Listing(
                    counts.values().stream().mapToLong(Long::longValue).sum(),
                    bag.startTime() / 1e9,
                    (bag.endTime() - bag.startTime()) / 1e9,
                    bag.damage().orElse(null),
                    bag.metadata(Recording.ENDING),
                    rows);
            return new CommandResult(listing, text(listing));
        }
    }

    private String text(Listing listing) {
        var text = new StringBuilder(String.format(
                Locale.ROOT, "%s: %d messages over %.2f s%n", file, listing.messages(), listing.durationS()));
        if (listing.damage() != null) {
            text.append("It is unfinished or damaged, and was read as far as it is sound: ")
                    .append(listing.damage())
                    .append(".\n");
        }
        var rows = listing.topics().stream()
                .map(row -> Stream.of(String.valueOf(row.count()), row.topic(), row.type())
                        .map(cell -> cell.replaceAll("\\p{Cntrl}", "?"))
                        .toList())
                .toList();
        return text
                + TextTable.indented(
                        List.of("Messages", "Topic", "Type"), rows, heading -> !heading.equals("Messages"));
    }
}
