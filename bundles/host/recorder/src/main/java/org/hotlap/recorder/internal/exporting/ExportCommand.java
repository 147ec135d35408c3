package org.hotlap.recorder.internal.exporting;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.messages.MessageFolder;
import org.hotlap.recorder.setup.RecordedSetup;
import org.hotlap.replay.Recording;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap export}. */
@Verb("export")
@Component(service = Action.class)
@CommandLine.Command(
        name = "export",
        description = "Write a recording, or one topic of any ROS 2 bag, as CSV.",
        sortOptions = false)
public final class ExportCommand implements Action {
    @CommandLine.Parameters(
            paramLabel = "BAG",
            description = "A recording, or any MCAP file, .db3 file or rosbag2 folder.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "F.csv", description = "The file to write.")
    private Path out = Path.of("");

    @Option(names = "--car", paramLabel = "NAME", description = "Only this car's states and commands.")
    private @Nullable String car;

    @Option(
            names = "--topic",
            paramLabel = "TOPIC",
            description = "Every field of this topic's messages instead. A bag of several topics needs it.")
    private @Nullable String topic;

    @Option(
            names = "--messages",
            paramLabel = "DIR",
            description = "A folder of .msg files, for types that the bag does not define.")
    private @Nullable Path messages;

    private long rows;

    private record Exported(String file, long rows) {}

    @Override
    public CommandResult run() {

        try (var csv = new AtomicFile(out)) {
            if (topic == null && (car != null || Recording.isOne(file))) {
                writeTicks(csv);
            } else {
                rows = TopicTable.write(
                        file,
                        Optional.ofNullable(topic),
                        Optional.ofNullable(messages).map(MessageFolder::new),
                        csv);
            }
            csv.commit();
        }
        return new CommandResult(new Exported(out.toString(), rows), "Wrote " + rows + " rows to " + out + ".");
    }

    private void writeTicks(AtomicFile csv) {
        try (var recording = Recording.open(file)) {
            recording.shortfall().ifPresent(gap -> System.err.println("The recording has a gap: " + gap + "."));
            csv.append(TickTable.HEADER);
            var setup = RecordedSetup.of(recording);
            var tables = new HashMap<String, TickTable>();
            recording.ticks(car == null ? recording.cars() : List.of(recording.car(Optional.of(car))), tick -> {
                tables.computeIfAbsent(
                                tick.car(),
                                name -> new TickTable(
                                        setup.course().track(), setup.car(name).actual()))
                        .row(tick)
                        .ifPresent(csv::append);
                rows += tick.state().isPresent() ? 1 : 0;
                return true;
            });
        }
    }
}
