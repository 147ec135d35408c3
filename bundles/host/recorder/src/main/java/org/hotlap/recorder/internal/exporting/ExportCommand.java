package org.hotlap.recorder.internal.exporting;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.sensing.CarState;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.CsvRows;
import org.hotlap.messages.MessageFolder;
import org.hotlap.replay.RecordedTick;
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
    private static final String HEADER =
            "t_s,car,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,steer_rad,throttle,brake,gear,ax_mps2,ay_mps2,position_error_m\n";

    @CommandLine.Parameters(
            paramLabel = "BAG",
            description = "A recording; with --topic, any MCAP file, .db3 file or rosbag2 folder.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "F.csv", description = "The file to write.")
    private Path out = Path.of("");

    @Option(names = "--car", paramLabel = "NAME", description = "Only this car's states and commands.")
    private @Nullable String car;

    @Option(names = "--topic", paramLabel = "TOPIC", description = "Every field of this topic's messages instead.")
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
            if (topic == null) {
                writeTicks(csv);
            } else {
                rows = TopicTable.write(
                        file, topic, Optional.ofNullable(messages).map(MessageFolder::new), csv);
            }
            csv.commit();
        }
        return new CommandResult(new Exported(out.toString(), rows), "Wrote " + rows + " rows to " + out + ".");
    }

    private void writeTicks(AtomicFile csv) {
        try (var recording = Recording.open(file)) {
            recording.shortfall().ifPresent(gap -> System.err.println("The recording has a gap: " + gap + "."));
            csv.append(HEADER);
            recording.ticks(car == null ? recording.cars() : List.of(recording.car(Optional.of(car))), tick -> {
                tick.state().ifPresent(state -> csv.append(row(tick, state)));
                rows += tick.state().isPresent() ? 1 : 0;
                return true;
            });
        }
    }

    private static String row(RecordedTick tick, CarState state) {
        var command = tick.command();
        var row = new CsvRows().number(tick.mark().time(), 4).text(tick.car());
        row.number(state.pose().x(), 4)
                .number(state.pose().y(), 4)
                .number(Angles.wrap(state.pose().yaw()), 6);
        row.number(state.vx(), 4).number(state.vy(), 4).number(state.yawRate(), 6);
        row.number(command.steer(), 6)
                .number(command.throttle(), 4)
                .number(command.brake(), 4)
                .number(command.gear());
        return row.number(state.ax(), 4)
                .number(state.ay(), 4)
                .number(state.positionError(), 4)
                .end()
                .toString();
    }
}
