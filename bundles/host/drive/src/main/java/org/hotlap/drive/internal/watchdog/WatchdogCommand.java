package org.hotlap.drive.internal.watchdog;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.files.Node;
import org.hotlap.files.TextFile;
import org.hotlap.link.Links;
import org.hotlap.link.MonotonicClock;
import org.hotlap.link.StackLinks;
import org.hotlap.profile.WatchdogConfig;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.LinkSetup;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** The watchdog's process. Its orders are one line on standard input, which ends when the driving process does. */
@Verb(WatchdogCommand.NAME)
@Component(service = Action.class)
@CommandLine.Command(name = WatchdogCommand.NAME, hidden = true, description = "Guard a car. Only drive starts this.")
public final class WatchdogCommand implements Action {
    static final String NAME = "watchdog";

    private final Links links;

    @Activate
    public WatchdogCommand(@Reference Links links) {
        this.links = links;
    }

    @Override
    public CommandResult run() {
        try (var console = new Console()) {
            var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            var orders = Node.parse(Objects.requireNonNullElse(input.readLine(), ""), "the watchdog's orders");
            var memoryFile = Path.of(orders.get("heartbeats").text());
            var memory = new HeartbeatMemory(memoryFile);
            Files.delete(memoryFile);
            var config = WatchdogConfig.read(orders);
            var linkSet = LinkSetup.configure(config, links);
            var course = config.course();
            var setup = new Setup(
                    course.track(), course.line(config.car()), config.car(), linkSet.sensors(), 0, Display.NONE);
            var clock = new MonotonicClock(Long.parseLong(orders.get("clock").text()));
            var commandLock = CommandLock.ofWatchdog(
                    Path.of(orders.get("lock").text()),
                    () -> console.say("An earlier watchdog is in control. Waiting for it to end."));
            try (commandLock;
                    var stackLinks = new StackLinks(linkSet, clock)) {
                String ending = new Watchdog(setup, stackLinks, memory, clock, endOf(input), console::say)
                        .guard(config.link().watchdogTimeout());
                return new CommandResult(Map.of("ending", ending), ending);
            }
        } catch (IOException e) {
            throw new BadInputException("The watchdog cannot start: " + TextFile.cause(e) + ".", e);
        }
    }

    private static BooleanSupplier endOf(BufferedReader input) {
        var reader = new Thread(
                () -> {
                    try {
                        input.transferTo(Writer.nullWriter());
                    } catch (IOException e) {
                        // A broken pipe says the same as its end.
                    }
                },
                "hotlap-parent");
        reader.setDaemon(true);
        reader.start();
        return () -> !reader.isAlive();
    }
}
