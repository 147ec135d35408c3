package org.hotlap.drive.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PendingJars;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.Action;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.Verb;
import org.hotlap.drive.internal.watchdog.WatchdogClient;
import org.hotlap.link.LinkedCar;
import org.hotlap.link.Links;
import org.hotlap.link.MonotonicClock;
import org.hotlap.link.StackLinks;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.EstimateOptions;
import org.hotlap.race.live.LinkSetup;
import org.hotlap.race.live.RadioOptions;
import org.hotlap.race.live.RecordOptions;
import org.hotlap.remote.RemoteControl;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code hotlap drive}. */
@Verb("drive")
@Component(service = Action.class)
@CommandLine.Command(
        name = "drive",
        description = "Drive a car in real time through the profile's link. It stays at rest until \"hotlap arm\".",
        sortOptions = false)
public final class DriveCommand implements Action {
    private static final DateTimeFormatter RECORDING =
            DateTimeFormatter.ofPattern("'drive-'uuuuMMdd-HHmmss'.mcap'", Locale.ROOT);

    private final PluginService plugins;
    private final Links links;

    @CommandLine.Parameters(paramLabel = "PROFILE", description = "A YAML or JSON file with one car and a link.")
    private Path file;

    @Option(names = "--listen", description = "Compute and record everything, and send nothing.")
    private boolean listen;

    @Option(names = "--race-lock", description = "Refuse every swap but one to a fallback, and every new jar.")
    private boolean raceLock;

    @CommandLine.Mixin
    private RecordOptions record;

    @CommandLine.Mixin
    private RadioOptions radio;

    @CommandLine.Mixin
    private EstimateOptions estimate;

    @CommandLine.Mixin
    private ProfileOptions options;

    @Activate
    public DriveCommand(@Reference PluginService plugins, @Reference Links links) {
        this.plugins = plugins;
        this.links = links;
    }

    @Override
    public CommandResult run() {
        var held = new ArrayDeque<Lease>();
        Supplier<DriveResult> result;
        try {
            result = drive(held::push);
        } finally {
            held.forEach(Lease::close);
        }
        // The recording's size is known only now.
        var done = result.get();
        return new CommandResult(done, done.text(), done.orderly());
    }

    private Supplier<DriveResult> drive(Consumer<Lease> hold) {
        var pluginChanges = new ConcurrentLinkedQueue<String>();
        var folders = new ArrayList<PendingJars>();
        var jars = PendingJars.of(folders);
        hold.accept(jars);
        var profile = options.read(
                ProfileOptions.source(file),
                plugins,
                folder -> folders.add(plugins.holdPlugins(folder, pluginChanges::add)));
        var config = LinkSetup.watchdogConfig(profile);
        if (profile.cars().size() != 1) {
            throw profile.source()
                    .error("drive takes one car, not " + profile.cars().size()
                            + ". List only your own, or add --cars 1.");
        }
        var learned = estimate.open(profile);
        learned.ifPresent(hold);
        var linkSet = LinkSetup.configure(config, links);
        var recorder = record.recorder(recordingFile(), profile, plugins, true);
        var clock = MonotonicClock.fromNow();
        var stackLinks = new StackLinks(linkSet, clock);
        hold.accept(stackLinks::close);
        var watchdog = listen ? Optional.<WatchdogClient>empty() : Optional.of(WatchdogClient.start(config, clock));
        watchdog.ifPresent(hold);
        WarmUp.run(profile, plugins);

        var console = new Console();
        hold.accept(console);
        var log = new DriveLog(profile, plugins, recorder, console);
        hold.accept(log);
        var car = new WatchedCar(new LinkedCar(stackLinks, listen), new GhostCars(config), watchdog);
        var session = new DriveSession(profile, plugins, car, log, console);
        hold.accept(session);
        var commands = new OperatorCommands(
                session,
                new SwapPolicy(
                        profile.cars().get(0).lineup(),
                        raceLock || config.link().raceLock(),
                        jars,
                        pluginChanges));
        hold.accept(RemoteControl.serve(List.of(session.driver()), plugins, Optional.of(commands)));
        log.begin(radio.open(profile, List.of(session.driver()), plugins, hold));
        session.run(commands::serve);
        learned.ifPresent(writer -> writer.write(session.driver()));
        return session::result;
    }

    private Path recordingFile() {
        return record.file().orElseGet(() -> Path.of(RECORDING.format(LocalDateTime.now(ZoneId.systemDefault()))));
    }
}
