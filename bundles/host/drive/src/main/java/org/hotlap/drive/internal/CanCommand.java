package org.hotlap.drive.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.can.Binding;
import org.hotlap.can.Candump;
import org.hotlap.can.SignalMapping;
import org.hotlap.can.SignalRole;
import org.hotlap.can.dbc.Dbc;
import org.hotlap.can.dbc.DbcMessage;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.cli.Verb;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.CsvRows;
import org.hotlap.files.Node;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap can}: a DBC as the link would use it, and a log as it would decode it. */
@Verb("can")
@Component(service = Action.class)
@CommandLine.Command(
        name = "can",
        description = "Show which signals of a DBC the link uses, or decode a candump log.",
        sortOptions = false)
public final class CanCommand implements Action {
    private static final int TIME_DECIMALS = 6;

    @CommandLine.Parameters(index = "0", paramLabel = "DBC", description = "The car's CAN database.")
    private Path database;

    @CommandLine.Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "LOG",
            description = "The output of candump, in any form.")
    private @Nullable Path log;

    @Option(names = "--signals", paramLabel = "F.yaml", description = "A team's own mapping of roles to signals.")
    private @Nullable Path signals;

    @Option(names = "--out", paramLabel = "F.csv", description = "Write every signal of the log, one to a row.")
    private @Nullable Path out;

    @Option(
            names = "--stamps",
            paramLabel = "absolute|delta",
            description = "Whether the log has times, or the times between frames. Default: found from them.")
    private Candump.@Nullable Stamps stamps;

    private record Use(
            String role,
            String direction,
            String unit,
            @Nullable String signal) {}

    /** The frames of one identifier on one interface. {@code tooShort} are those that its message does not fit in. */
    private record Traffic(
            String channel,
            int id,
            @Nullable String message,
            long frames,
            long tooShort,
            @Nullable Double firstS,
            @Nullable Double lastS) {
        Traffic plus(Traffic later) {
            return new Traffic(
                    channel, id, message, frames + later.frames, tooShort + later.tooShort, firstS, later.lastS);
        }

        List<String> row() {
            String rate = firstS != null && lastS != null && lastS > firstS
                    ? String.format(Locale.ROOT, "%.1f", (frames - 1) / (lastS - firstS))
                    : "-";
            return List.of(
                    channel,
                    String.valueOf(id),
                    Objects.toString(message, "not in the DBC"),
                    String.valueOf(frames),
                    rate,
                    String.valueOf(tooShort));
        }
    }

    @Override
    public CommandResult run() {
        var dbc = Dbc.read(database);
        if (log == null && out != null) {
            throw new BadInputException("--out writes the signals of a log. Name one after the DBC.");
        }
        return log == null ? roles(dbc) : decode(dbc, log);
    }

    private CommandResult roles(Dbc dbc) {
        var mapping = new SignalMapping(dbc, Optional.ofNullable(signals).map(Node::read));
        var uses = SignalRole.all().stream()
                .map(role -> new Use(
                        role.key(),
                        role.isCommand() ? "sent" : "read",
                        role.unit(),
                        mapping.find(role).map(Binding::name).orElse(null)))
                .toList();
        var rows = uses.stream()
                .map(use -> List.of(use.role(), use.direction(), use.unit(), Objects.toString(use.signal(), "-")))
                .toList();
        return new CommandResult(
                Map.of("roles", uses),
                String.join("\n", TextTable.lines(List.of("Role", "Is", "Unit", "Signal"), rows, heading -> true))
                        + "\n\n" + database + " has every signal that the link needs.");
    }

    private CommandResult decode(Dbc dbc, Path file) {

        var traffic = new TreeMap<String, Traffic>();
        try (var frames = new Candump(file, Optional.ofNullable(stamps));
                var csv = out == null ? null : new AtomicFile(out)) {
            Consumer<String> sink = csv == null ? text -> {} : csv::append;
            sink.accept("t_s,message,signal,value,unit,interface\n");
            for (var next = frames.next(); next.isPresent(); next = frames.next()) {
                var entry = next.get();
                var frame = entry.frame();
                Double time = Double.isNaN(entry.time()) ? null : entry.time();
                var message = dbc.message(frame).filter(DbcMessage::classic);
                boolean tooShort =
                        message.filter(known -> frame.length() < known.length()).isPresent();
                traffic.merge(
                        String.format(Locale.ROOT, "%s %b %09d", entry.channel(), frame.extended(), frame.id()),
                        new Traffic(
                                entry.channel(),
                                frame.id(),
                                message.map(known -> known.name()).orElse(null),
                                1,
                                tooShort ? 1 : 0,
                                time,
                                time),
                        Traffic::plus);
                message.filter(known -> out != null).ifPresent(known -> sink.accept(rows(known, entry)));
            }
            if (frames.otherFrames() > 0) {
                System.err.println(
                        "note: " + frames.otherFrames() + " remote, error, CAN FD or CAN XL frames are passed over.");
            }
            if (traffic.isEmpty()) {
                throw new BadInputException(file + ": it has no frames. Record with \"candump -L\".");
            } else if (csv != null) {
                csv.commit();
            }
        }
        var headings = List.of("Interface", "ID", "Message", "Frames", "Hz", "Too short");
        var lines = TextTable.lines(
                headings,
                traffic.values().stream().map(Traffic::row).toList(),
                Set.of("Interface", "Message")::contains);
        return new CommandResult(Map.of("messages", traffic.values()), String.join("\n", lines));
    }

    private static String rows(DbcMessage message, Candump.Entry entry) {
        var rows = new CsvRows();
        long data = entry.frame().data();
        for (var signal : message.signals()) {
            if (message.carries(signal, entry.frame())) {
                (Double.isNaN(entry.time()) ? rows.text("") : rows.number(entry.time(), TIME_DECIMALS))
                        .text(message.name())
                        .text(signal.name());
                rows.number(signal.readExactly(data))
                        .text(signal.unit())
                        .text(entry.channel())
                        .end();
            }
        }
        return rows.toString();
    }
}
