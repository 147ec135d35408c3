package org.hotlap.race.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.link.Links;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.LinkSetup;
import org.hotlap.sim.Start;
import org.hotlap.slots.schedule.Schedule;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap sim}: the simulator as the car at the far end of a link. */
@Verb("sim")
@Component(service = Action.class)
@CommandLine.Command(
        name = "sim",
        description = "Present a simulated car over a link, for \"hotlap drive\" or another stack.",
        sortOptions = false)
public final class SimCommand implements Action {
    private final PluginService plugins;
    private final Links links;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PROFILE",
            description = "Its first car is on the link, and Hotlap drives any others.")
    private @Nullable Path file;

    @CommandLine.Mixin
    private ProfileOptions options;

    @CommandLine.Mixin
    private TraceOptions trace;

    @Option(names = "--hot-start", description = "Have the car ready to drive, with no handshake.")
    private boolean hot;

    @Option(names = "--stay", description = "Go on until Ctrl-C, also when the stack has left.")
    private boolean stay;

    private record WithLink(@JsonUnwrapped RaceResult result, LinkedExternalCar.Summary link) {}

    @Activate
    public SimCommand(@Reference PluginService plugins, @Reference Links links) {
        this.plugins = plugins;
        this.links = links;
    }

    @Override
    public CommandResult run() {
        var read = options.read(file, plugins);
        boolean moving = read.start() == Start.ROLLING || read.start() == Start.FLYING;
        var profile = moving ? read.with(Start.STANDING, read.events()) : read;
        var linkSet = LinkSetup.configure(LinkSetup.watchdogConfig(profile), links);

        try (var session = new RaceSession()) {
            var console = new Console();
            session.hold(console);
            if (moving) {
                console.say("A car on a link starts from rest, so this is a standing start.");
            }
            var external = new LinkedExternalCar(linkSet, hot, stay, console);
            session.add(external);
            trace.open().ifPresent(session::add);
            var result = session.run(profile, plugins, Schedule.lockStep(), Optional.of(external));
            return new CommandResult(
                            new WithLink(result, external.summary()),
                            Standings.text(result) + "\n\n" + external.summary().text(),
                            result.passed())
                    .withFailures(session.failures());
        }
    }
}
