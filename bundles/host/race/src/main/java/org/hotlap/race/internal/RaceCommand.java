package org.hotlap.race.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Terminal;
import org.hotlap.cli.Verb;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.EstimateOptions;
import org.hotlap.race.live.RaceRecorder;
import org.hotlap.race.live.RadioOptions;
import org.hotlap.race.live.RecordOptions;
import org.hotlap.recorder.Recorder;
import org.hotlap.remote.RemoteControl;
import org.hotlap.slots.schedule.Schedule;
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

    private final PluginService plugins;

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PROFILE",
            description =
                    "A profile, a frozen event, or a result or recording to run again. Without one: six cars, three laps of Indianapolis.")
    private @Nullable Path file;

    @CommandLine.Mixin
    private ProfileOptions options;

    @CommandLine.Mixin
    private TraceOptions trace;

    @Option(
            names = "--report",
            paramLabel = "F.html",
            description = "Write a page with the map, speeds, laps and gaps.")
    private @Nullable Path report;

    @CommandLine.Mixin
    private RecordOptions record;

    @Option(names = "--realtime", description = "Run at the pace of the clock, with each slot on its own thread.")
    private boolean realTime;

    @CommandLine.Mixin
    private RadioOptions radio;

    @CommandLine.Mixin
    private EstimateOptions estimate;

    private record Output(
            @JsonUnwrapped RaceResult result,
            Recorder.@Nullable Summary recording,
            @Nullable Rerun rerun) {}

    @Activate
    public RaceCommand(@Reference PluginService plugins) {
        this.plugins = plugins;
    }

    @Override
    public CommandResult run() {
        realTime |= radio.needRealTime();
        var source = ProfileOptions.source(file);
        RaceResult result;
        Optional<Recorder> recorder;
        var session = new RaceSession();
        try (session) {
            var profile = options.read(source, plugins, folder -> loadPlugins(folder, session));
            addOutputs(profile, session);
            recorder = record.file().map(path -> record.recorder(path, profile, plugins, realTime));
            if (recorder.isPresent() || realTime) {
                addTelemetry(profile, recorder, session);
            }
            result = session.run(
                    profile, plugins, realTime ? Schedule.realTime() : Schedule.lockStep(), Optional.empty());
        }
        var summary = recorder.map(Recorder::summary);
        var rerun = source.result()
                .map(earlier -> Rerun.of(earlier, result, options.overrides().equals(Overrides.NONE)));
        return new CommandResult(
                        new Output(result, summary.orElse(null), rerun.orElse(null)),
                        Stream.of(
                                        Optional.of(Standings.text(result)),
                                        summary.map(Recorder.Summary::text),
                                        rerun.map(Rerun::text))
                                .flatMap(Optional::stream)
                                .collect(Collectors.joining("\n\n")),
                        result.passed() && rerun.map(Rerun::passed).orElse(true))
                .withFailures(session.failures());
    }

    private void loadPlugins(Path folder, RaceSession session) {
        if (realTime) {
            session.hold(plugins.watchPlugins(folder));
        } else {
            plugins.addPlugins(folder);
        }
    }

    private void addOutputs(Profile profile, RaceSession session) {
        trace.open().ifPresent(session::add);
        estimate.open(profile).ifPresent(session::add);
        if (report != null) {
            session.add(new RaceReport(report, profile));
        }
        if (Terminal.isPresent()) {
            session.add(new ProgressBar(System.err));
        }
    }

    private void addTelemetry(Profile profile, Optional<Recorder> recorder, RaceSession session) {
        var telemetry = new RaceTelemetry(profile, plugins);
        session.add(telemetry);
        if (realTime) {
            var monitor = new RadioMonitor(race -> {
                session.hold(RemoteControl.serve(race.drivers(), plugins));
                return radio.open(profile, race.drivers(), plugins, session::hold);
            });
            telemetry.to(monitor::radio);
            session.add(monitor);
        }
        recorder.map(open -> new RaceRecorder(profile, open)).ifPresent(recorded -> {
            telemetry.to(race -> recorded);
            session.add(recorded);
        });
    }
}
