package org.hotlap.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hotlap.api.BadInputException;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.files.Numerals;
import org.hotlap.files.Spelling;
import org.hotlap.mcap.Bag;
import org.hotlap.mcap.McapChannel;
import org.hotlap.mcap.McapFile;
import org.hotlap.mcap.McapMessage;
import org.hotlap.messages.MalformedMessageException;
import org.hotlap.messages.ros.Builtin;
import org.hotlap.messages.ros.Std;

/** One of Hotlap's own recordings, with the further files that a long one is split into. */
public final class Recording implements AutoCloseable {
    /** The version of the layout. */
    public static final String FORMAT = "1";

    /** The metadata at the start of each file: format, run, part, profile, bundles and cars. */
    public static final String ABOUT = "hotlap";

    /** The metadata at the end of each file: whether another follows, and what has been dropped. */
    public static final String ENDING = "hotlap.end";

    private static final double NANOS = 1e9;

    private final Path path;
    private final List<McapFile> parts = new ArrayList<>();
    private Optional<String> cutShort = Optional.empty();

    private Recording(Path path) {
        this.path = path;
    }

    /** Opens a recording by its first file. Only the summaries are read. */
    public static Recording open(Path path) {
        var recording = new Recording(path);
        try {
            recording.openParts();
            return recording;
        } catch (RuntimeException e) {
            recording.close();
            throw e;
        }
    }

    /** Whether a bag is one of Hotlap's own. */
    public static boolean isOne(Path path) {
        try (var bag = Bag.open(path)) {
            return !Files.isDirectory(path) && !bag.metadata(ABOUT).isEmpty();
        }
    }

    /** The file of a later part: run.mcap goes on in run.1.mcap. */
    public static Path part(Path first, int number) {
        String name = String.valueOf(first.getFileName());
        return number == 0 ? first : first.resolveSibling(name.replaceFirst("(?i)(\\.mcap)?$", "." + number + "$1"));
    }

    /** A time on the car's clock, as the file has it. */
    public static long nanos(double seconds) {
        return Math.max(0, Math.round(seconds * NANOS));
    }

    /** The header of a standard message at a time on the car's clock. */
    public static Std.Header header(double seconds, String frame) {
        return new Std.Header(Builtin.Time.ofNanos(nanos(seconds)), frame);
    }

    private void openParts() {
        if (Files.isDirectory(path) || path.toString().endsWith(".db3")) {
            throw new BadInputException(
                    path
                            + ": this is no recording of Hotlap's. Make one of a ROS 2 bag with replay BAG --profile PROFILE --record F.mcap.");
        }
        parts.add(McapFile.open(path));
        String format = parts.get(0).metadata(ABOUT).get("format");
        if (format == null) {
            throw new BadInputException(
                    path
                            + ": this MCAP file was not recorded by Hotlap. Make one with race --record, or with replay BAG --profile PROFILE --record F.mcap.");
        }
        if (!format.equals(FORMAT)) {
            throw new BadInputException(path + ": the recording is of format " + format + ". Use a newer Hotlap.");
        }
        while (cutShort.isEmpty() && !"false".equals(last().metadata(ENDING).get("continued"))) {
            var next = part(path, parts.size());
            if (last().damage().isPresent() || last().metadata(ENDING).isEmpty()) {
                cutShort = Optional.of(part(path, parts.size() - 1) + " was not finished: "
                        + last().damage().orElse("it has no ending"));
            } else if (!Files.exists(next)) {
                cutShort = Optional.of("its next file, " + next + ", is missing");
            } else {
                parts.add(McapFile.open(next));
                if (!about("run").equals(last().metadata(ABOUT).get("run"))) {
                    throw new BadInputException(next + ": this is no part of " + path + ". Put the right file there.");
                }
            }
        }
    }

    private McapFile last() {
        return parts.get(parts.size() - 1);
    }

    /** A value of the opening metadata. */
    public String about(String key) {
        return findAbout(key)
                .orElseThrow(() ->
                        new BadInputException(path + ": the recording lacks its " + key + ". Fetch the file again."));
    }

    /** The same, for a key that an older recording may lack. */
    public Optional<String> findAbout(String key) {
        return Optional.ofNullable(parts.get(0).metadata(ABOUT).get(key));
    }

    /** A value of the closing metadata. */
    public Optional<String> findEnding(String key) {
        return Optional.ofNullable(last().metadata(ENDING).get(key));
    }

    /** What the files themselves say is missing from the run: its end, or what the recorder had to drop. */
    public Optional<String> shortfall() {
        var ending = last().metadata(ENDING);
        String scans = ending.getOrDefault("dropped_scans", "0");
        String ticks = ending.getOrDefault("dropped_ticks", "0");
        boolean whole = scans.equals("0") && ticks.equals("0");
        return cutShort.or(() -> whole
                ? Optional.empty()
                : Optional.of("the recorder dropped " + scans + " scans and " + ticks + " ticks"));
    }

    /** In seconds on the car's clock. */
    public double startTime() {
        return parts.get(0).startTime() / NANOS;
    }

    /** In seconds on the car's clock. */
    public double endTime() {
        return parts.stream().mapToLong(McapFile::endTime).max().orElse(0) / NANOS;
    }

    /** The names of the cars, in grid order. */
    public List<String> cars() {
        return about("cars").lines().toList();
    }

    /** The car of that name in any letter case, or the first. */
    public String car(Optional<String> name) {
        return cars().stream()
                .filter(car -> name.map(car::equalsIgnoreCase).orElse(true))
                .findFirst()
                .orElseThrow(() -> new BadInputException(path + ": no car is named \"" + name.orElse("") + "\". "
                        + Spelling.advice(name.orElse(""), "Recorded", cars())));
    }

    /** The sensors that a car carried. */
    public List<Sensor> sensors(String car) {
        var topic = new CarTopics(car, RecordedTopic.rosName(car)).calibration;
        var labels = Map.of(RecordedTopic.CAR, car, RecordedTopic.CONTENT, CarTopics.SENSORS)
                .entrySet();
        for (var message : parts.get(0).messages(c -> c.metadata().entrySet().containsAll(labels), 0)) {
            return decoding(path, message, () -> topic.decode(message).sensors());
        }
        throw new BadInputException(path + ": the recording lacks the sensors of " + car + ". Fetch the file again.");
    }

    /** Hands over the ticks of some cars in order, for as long as the taker returns true. */
    public void ticks(Collection<String> cars, Predicate<RecordedTick> taker) {
        var assemblies =
                cars.stream().collect(Collectors.toMap(car -> car, car -> new TickAssembly(car, sensors(car))));
        Function<McapChannel, String> carOf = channel -> channel.metadata().getOrDefault(RecordedTopic.CAR, "");
        each(channel -> TickAssembly.needs(channel) && assemblies.containsKey(carOf.apply(channel)), 0, message -> {
            var assembly = Objects.requireNonNull(assemblies.get(carOf.apply(message.channel())));
            return decoding(path, message, () -> assembly.add(message))
                    .map(taker::test)
                    .orElse(true);
        });
    }

    /** Hands over a topic's values between two times, in seconds. */
    public <T> void read(RecordedTopic<T> topic, double from, double to, Consumer<T> taker) {
        each(topic::is, nanos(from), message -> {
            boolean within = message.logTime() <= nanos(to);
            if (within) {
                taker.accept(decoding(path, message, () -> topic.decode(message)));
            }
            return within;
        });
    }

    /** In one pass, hands over the messages of a car and of the whole run, each to the taker for its topic's content. */
    public void read(String car, Map<String, Consumer<McapMessage>> takers) {
        Function<McapChannel, Optional<Consumer<McapMessage>>> takerOf =
                channel -> Optional.ofNullable(takers.get(channel.metadata().getOrDefault(RecordedTopic.CONTENT, "")));
        each(
                channel -> takerOf.apply(channel).isPresent()
                        && channel.metadata()
                                .getOrDefault(RecordedTopic.CAR, car)
                                .equals(car),
                0,
                message -> decoding(path, message, () -> {
                    takerOf.apply(message.channel()).orElseThrow().accept(message);
                    return true;
                }));
    }

    private void each(Predicate<McapChannel> wanted, long fromTime, Predicate<McapMessage> taker) {
        for (var part : parts) {
            for (var message : part.messages(wanted, fromTime)) {
                if (!taker.test(message)) {
                    return;
                }
            }
        }
    }

    /** Gives a fault in a message its file, topic and time. */
    public static <T> T decoding(Path file, McapMessage message, Supplier<T> work) {
        try {
            return work.get();
        } catch (MalformedMessageException e) {
            throw new BadInputException(
                    file + ": the message on " + message.channel().topic() + " at "
                            + Numerals.show(message.logTime() / NANOS) + " s cannot be read: " + e.getMessage() + ".",
                    e);
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    @Override
    public void close() {
        parts.forEach(McapFile::close);
    }
}
