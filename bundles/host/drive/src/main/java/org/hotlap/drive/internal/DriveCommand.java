package org.hotlap.drive.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hotlap.catalogue.Installation;
import org.hotlap.catalogue.Lease;
import org.hotlap.cli.Action;
import org.hotlap.cli.Outcome;
import org.hotlap.cli.Verb;
import org.hotlap.drive.internal.watchdog.Leash;
import org.hotlap.profile.Profile;
import org.hotlap.race.ProfileOptions;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.Hookup;
import org.hotlap.race.live.RadioOptions;
import org.hotlap.race.live.RecordOptions;
import org.hotlap.remote.Remote;
import org.hotlap.wired.Links;
import org.hotlap.wired.Pace;
import org.hotlap.wired.WiredCar;
import org.hotlap.wired.Wires;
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

    private final Installation installation;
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
    private ProfileOptions options;

    @Activate
    public DriveCommand(@Reference Installation installation, @Reference Links links) {
        this.installation = installation;
        this.links = links;
    }

    @Override
    public Outcome run() {
        var held = new ArrayDeque<Lease>();
        Supplier<DriveResult> result;
        try {
            result = drive(held::push);
        } finally {
            held.forEach(Lease::close);
        }
        // The recording's size is known only now.
        var done = result.get();
        return new Outcome(done, done.text(), done.orderly());
    }

    private Supplier<DriveResult> drive(Consumer<Lease> hold) {
        var news = new ConcurrentLinkedQueue<String>();
        var jars = options.plugins().map(folder -> installation.holdPlugins(folder, news::add));
        jars.ifPresent(hold);
        var profile = Profile.read(file, options.overrides(), installation);
        var work = Hookup.groundwork(profile);
        if (profile.cars().size() != 1) {
            throw profile.source()
                    .error("drive takes one car, not " + profile.cars().size()
                            + ". List only your own, or add --cars 1.");
        }
        var harness = Hookup.harness(work, links);
        var recorder = record.recorder(recordingFile(), profile, installation, true);
        var clock = Pace.fromNow();
        var wires = new Wires(harness, clock);
        hold.accept(wires::close);
        var watchdog = listen ? Optional.<Leash>empty() : Optional.of(Leash.start(work, clock));
        watchdog.ifPresent(hold);
        WarmUp.run(profile, installation);

        var console = new Console();
        hold.accept(console);
        var log = new Logbook(profile, installation, recorder, console);
        hold.accept(log);
        var car = new GuardedCar(new WiredCar(wires, listen), new Ghosts(work), watchdog);
        var stint = new Stint(profile, installation, car, log, console);
        hold.accept(stint);
        var switches = new Switches(
                stint,
                new Swaps(
                        profile.cars().get(0).lineup(), raceLock || work.link().raceLock(), jars, news));
        hold.accept(Remote.serve(List.of(stint.driver()), installation, Optional.of(switches)));
        log.begin(radio.open(profile, List.of(stint.driver()), installation, hold));
        stint.run(switches::serve);
        return stint::result;
    }

    private Path recordingFile() {
        return record.file().orElseGet(() -> Path.of(RECORDING.format(LocalDateTime.now(ZoneId.systemDefault()))));
    }
}
