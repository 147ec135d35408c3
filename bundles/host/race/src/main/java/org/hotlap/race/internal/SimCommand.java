package org.hotlap.race.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.Optional;
import org.hotlap.catalogue.Installation;
import org.hotlap.cli.Action;
import org.hotlap.cli.Outcome;
import org.hotlap.cli.Verb;
import org.hotlap.driver.Schedule;
import org.hotlap.profile.Profile;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.Hookup;
import org.hotlap.sim.Start;
import org.hotlap.wired.Links;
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
    private final Installation installation;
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

    private record WithLink(@JsonUnwrapped RaceResult result, LinkedGuest.Summary link) {}

    @Activate
    public SimCommand(@Reference Installation installation, @Reference Links links) {
        this.installation = installation;
        this.links = links;
    }

    @Override
    public Outcome run() {
        options.plugins().ifPresent(installation::addPlugins);
        var read = file == null
                ? Profile.standard(options.overrides(), installation)
                : Profile.read(file, options.overrides(), installation);
        boolean moving = read.start() == Start.ROLLING || read.start() == Start.FLYING;
        var profile = moving ? read.with(Start.STANDING, read.events()) : read;
        var harness = Hookup.harness(Hookup.groundwork(profile), links);
        RaceCommand.refuseSharedFiles(file, profile, trace.file().stream());
        try (var session = new Session()) {
            var console = new Console();
            session.hold(console);
            if (moving) {
                console.say("A car on a link starts from rest, so this is a standing start.");
            }
            var guest = new LinkedGuest(harness, hot, stay, console);
            session.add(guest);
            trace.open().ifPresent(session::add);
            var result = session.run(profile, installation, Schedule.lockStep(), Optional.of(guest));
            return new Outcome(
                    new WithLink(result, guest.summary()),
                    Standings.text(result) + "\n\n" + guest.summary().text(),
                    result.passed());
        }
    }
}
