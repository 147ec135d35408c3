package org.hotlap.pitwall.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.pitwall.web.LiveFeed;
import org.hotlap.pitwall.web.PageFeed;
import org.hotlap.pitwall.web.PitWall;
import org.hotlap.pitwall.web.RecordedFeed;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap pitwall}: serves until it is interrupted. */
@Verb("pitwall")
@Component(service = Action.class)
@CommandLine.Command(
        name = "pitwall",
        description = "Serve the pit wall for a running race, or for a recording.",
        sortOptions = false)
public final class PitwallCommand implements Action {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "F.mcap",
            description = "A recording. Without one: the race that runs on this machine.")
    private @Nullable Path file;

    @Option(names = "--port", paramLabel = "N", description = "Of the page (default: any that is free).")
    private int port;

    @Option(names = "--pid", paramLabel = "N", description = "The race's process, if several run.")
    private @Nullable Long pid;

    @Option(names = "--radio", paramLabel = "HOST:PORT", description = "The radio of cars on another machine.")
    private @Nullable String radio;

    @Option(names = "--radio-key", paramLabel = "FILE", description = "The key that they were given.")
    private @Nullable Path key;

    @Override
    public CommandResult run() {
        var wall = new PitWall(feed(), port);
        // Closing signs off from the cars, which would otherwise stop for a lost radio.
        Runtime.getRuntime().addShutdownHook(new Thread(wall::close));
        System.err.println("The pit wall is at " + wall.address() + " until Ctrl-C.");
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return new CommandResult(Map.of("address", wall.address()), "The pit wall has closed.");
    }

    private PageFeed feed() {
        var remote = RadioEndpoint.of(radio, key);
        if (Stream.of(file, pid, radio).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("A recording, --pid and --radio each say what to watch. Give one of them.");
        }
        return file != null
                ? new RecordedFeed(file)
                : new LiveFeed(remote.orElseGet(
                        () -> RadioEndpoint.find(pid == null ? OptionalLong.empty() : OptionalLong.of(pid))));
    }
}
