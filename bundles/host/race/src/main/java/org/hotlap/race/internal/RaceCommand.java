package org.hotlap.race.internal;

import java.nio.file.Path;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.Installation;
import org.hotlap.cli.Action;
import org.hotlap.cli.Outcome;
import org.hotlap.cli.Verb;
import org.hotlap.driver.Schedule;
import org.hotlap.files.Node;
import org.hotlap.profile.Profile;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap race}. */
@Verb("race")
@Component(service = Action.class)
@CommandLine.Command(name = "race", description = "Simulate a race.", sortOptions = false)
public final class RaceCommand implements Action {
    private final Installation installation;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PROFILE",
            description = "A YAML or JSON file. Without one: six cars, three laps of Indianapolis.")
    private @Nullable Path file;

    @CommandLine.Mixin
    private ProfileOptions options;

    @Option(names = "--trace", paramLabel = "F.csv", description = "Write every car's true motion.")
    private @Nullable Path trace;

    @Option(names = "--trace-hz", paramLabel = "N", description = "Samples a second in the trace (default: 25).")
    private String traceRate = "25";

    @Option(names = "--realtime", description = "Run at the pace of the clock, with each slot on its own thread.")
    private boolean realTime;

    @Activate
    public RaceCommand(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public Outcome run() {
        try (var session = new Session()) {
            options.plugins().ifPresent(folder -> loadPlugins(folder, session));
            var profile = file == null
                    ? Profile.standard(options.overrides(), installation)
                    : Profile.read(file, options.overrides(), installation);
            double rate = Node.of(traceRate, "--trace-hz").number(Trace.LEAST_RATE_HZ, 1 / Tick.PERIOD);
            if (trace != null) {
                session.add(new Trace(trace, rate));
            }
            if (ProgressBar.hasTerminal()) {
                session.add(new ProgressBar(System.err));
            }
            var result = session.run(profile, installation, realTime ? Schedule.realTime() : Schedule.lockStep());
            return new Outcome(result, Standings.text(result), result.passed());
        }
    }

    private void loadPlugins(Path folder, Session session) {
        if (realTime) {
            session.hold(installation.watchPlugins(folder));
        } else {
            installation.addPlugins(folder);
        }
    }
}
