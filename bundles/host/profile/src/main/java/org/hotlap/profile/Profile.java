package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.PluginService;
import org.hotlap.driver.DriverConfig;
import org.hotlap.files.Node;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.profile.inputs.RaceInputs;
import org.hotlap.profile.inputs.ResolvedProfile;
import org.hotlap.sim.CarFamily;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Environment;
import org.hotlap.vehicle.calibration.FirstMetres;

/**
 * A race as a user has described it, checked against the installed strategies.
 *
 * @param cars in grid order
 * @param events in order of time
 * @param firstMetres how the first car proves its calibration, if it has to
 * @param source the document as it was read, over its bases
 */
public record Profile(
        TrackSetup course,
        Environment environment,
        int laps,
        long seed,
        Start start,
        RaceFormat rules,
        List<CarEntry> cars,
        List<ScheduledEvent> events,
        List<Expectation> expectations,
        Optional<LinkConfig> link,
        Optional<FirstMetres> firstMetres,
        Node source,
        ResolvedProfile resolved) {
    static final int FORMAT = 1;
    private static final int USUAL_LAPS = 3;
    private static final int MAX_LAPS = 10_000;
    static final List<String> KEYS = Stream.of(
                    List.of(
                            "format",
                            BaseProfiles.KEY,
                            ResolvedProfile.PLUGINS,
                            "laps",
                            "seed",
                            "start",
                            "rules",
                            "cars",
                            "events",
                            "expect",
                            "bundles",
                            FirstMetresConfig.KEY),
                    TrackSetup.KEYS,
                    EnvironmentKeys.KEYS,
                    LinkConfig.KEYS,
                    EntryReader.KEYS)
            .flatMap(List::stream)
            .toList();

    /** Reads a file. */
    public static Profile read(Path file, Overrides overrides, PluginService plugins) {
        return new ProfileLoader(plugins).load(ProfileSource.open(file), overrides);
    }

    /** The race that needs no profile: six cars, three laps of Indianapolis. */
    public static ProfileSource standardSource() {
        return ProfileSource.of(Node.parse("format: " + FORMAT, "the standard profile"), Path.of(""));
    }

    /** Reads a document whose paths are relative to a folder, and applies its pins. */
    public static Profile read(Node document, Path folder, Overrides overrides, PluginService plugins) {
        return new ProfileLoader(plugins).load(ProfileSource.of(document, folder), overrides);
    }

    static Profile readEdited(
            Node document,
            Path folder,
            Overrides overrides,
            PluginService plugins,
            Function<List<CarEntry>, ResolvedProfile> resolver) {
        document.requireFormat(FORMAT);
        document.allowOnly(KEYS);
        document.find("bundles").ifPresent(plugins::pin);
        var scope = new KeyScope(overrides, folder, List.of(document));

        var course = new TrackSetup(scope);
        var entries = new EntryReader(scope, plugins, course.corners());
        var cars = entries.read(document);
        var events = new EventReader(cars, entries.count(), plugins, folder, entries.linked(), course.corners())
                .read(document.find("events").map(Node::items).orElse(List.of()));
        var rules = scope.find("rules")
                .map(node -> RaceFormat.read(node, entries.count(), course.track()))
                .orElse(RaceFormat.RACE);
        scope.find("rules").ifPresent(node -> rules.requireSuited(course.track(), node));
        var start = scope.find("start")
                .map(node -> start(node, course, entries.count()))
                .orElse(entries.linked() ? Start.STANDING : Start.ROLLING);
        return new Profile(
                course,
                EnvironmentKeys.read(scope, course.track()),
                scope.find("laps").map(node -> node.integer(1, MAX_LAPS)).orElse(rules.laps(USUAL_LAPS)),
                seed(scope),
                start,
                rules,
                List.copyOf(cars.subList(0, entries.count())),
                List.copyOf(events),
                document.find("expect").map(Expectation::readAll).orElse(List.of()),
                LinkConfig.read(scope, course),
                FirstMetresConfig.read(
                        scope,
                        course,
                        entries.linked() || cars.get(0).calibrated().document().isPresent(),
                        start),
                document,
                resolver.apply(cars.subList(0, entries.count())));
    }

    /** What it takes to run this race again, with the builds that are installed now. */
    public RaceInputs inputs(Catalogue catalogue) {
        return resolved.inputs(ProfileLoader.bundles(this, catalogue));
    }

    /** The family that its true cars were drawn from. */
    public Optional<CarFamily> family() {
        return FamilyReader.read(new KeyScope(Overrides.NONE, Path.of(""), List.of(source)));
    }

    /** The same with another start and other events. */
    public Profile with(Start otherStart, List<ScheduledEvent> otherEvents) {
        return new Profile(
                course,
                environment,
                laps,
                seed,
                otherStart,
                rules,
                cars,
                otherEvents,
                expectations,
                link,
                firstMetres,
                source,
                resolved);
    }

    /** What the driver of the car at a place on the grid is told. */
    public DriverConfig driverConfig(int car, List<Sensor> sensors, Display display) {
        var entry = cars.get(car);
        long ownSeed = new SplittableRandom(seed)
                .longs(car + 1L)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        var setup =
                new Setup(course.track(), course.line(entry.believed()), entry.believed(), sensors, ownSeed, display);
        return new DriverConfig(
                entry.name(),
                car,
                setup,
                entry.lineup(),
                entry.speedLimit(),
                entry.latency(),
                firstMetres.filter(config -> car == 0),
                entry.pace(),
                entry.sight(),
                entry.zones(),
                course.lineSpeed(),
                rules.racing());
    }

    /** How profiles and results spell a keyword. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Start start(Node node, TrackSetup course, int cars) {
        var start = KeyScope.keyword(node, Start.class);
        int boxes = course.track().pitLane().map(lane -> lane.boxes().size()).orElse(0);
        if (start == Start.PIT && boxes < cars) {
            throw node.error(
                    boxes == 0
                            ? course.track().name()
                                    + " has no pit boxes. Describe its pit lane under track.pit_lane in a profile, or choose another start."
                            : "the pit lane has " + boxes + " boxes for " + cars
                                    + " cars. Use fewer cars, or another start.");
        }
        return start;
    }

    static long seed(KeyScope scope) {
        return scope.find("seed").map(Profile::seed).orElse(1L);
    }

    private static long seed(Node node) {
        return node.word().matches("-?\\d{1,18}")
                ? Long.parseLong(node.word())
                : node.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
