package org.hotlap.race.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.driving.Tick;
import org.hotlap.files.AtomicFile;
import org.hotlap.files.Numerals;
import org.hotlap.pitwall.telemetry.GapTimer;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.RaceResult;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.report.LineChart;
import org.hotlap.report.Page;
import org.hotlap.report.PlotSeries;
import org.hotlap.report.TrackMap;
import org.hotlap.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** A page on the race: standings, map, speed, lap times, gaps and events. It keeps a bounded sample, however long the race. */
final class RaceReport implements RaceOutput {
    private static final int MAX_GAP_SAMPLES = 1000;
    private static final int TICKS_PER_TIMING = 10;
    private static final int MAX_MARKS = 20;
    private static final double INCIDENT_S = 10;
    private static final double AT_REST_MPS = 0.1;
    private static final int MAX_ROWS = 500;
    private static final Set<String> MARKED = Set.of("collision", "off-track", "safe-stop", "fallback");

    private final AtomicFile file;
    private final Profile profile;
    private final List<String> names;
    private final List<QuickestLap> speeds;
    private final TrackMap map;
    private final List<RaceEvent> marked = new ArrayList<>();
    private final GapTimer timer = new GapTimer();
    private List<double[]> gaps = new ArrayList<>();
    private long ticksPerSample = TICKS_PER_TIMING;
    private @Nullable Simulation simulation;

    RaceReport(Path path, Profile profile) {
        file = new AtomicFile(path);
        this.profile = profile;
        var track = profile.course().track();
        names = profile.cars().stream().map(CarEntry::name).toList();
        speeds = names.stream().map(name -> new QuickestLap(track)).toList();
        map = new TrackMap("The race line", track);
    }

    @Override
    public void begin(Race race) {
        simulation = race.simulation();
    }

    @Override
    public void happened(RaceEvent event) {
        // One incident is often several events, whose labels would cover each other.
        if (MARKED.contains(event.kind())
                && marked.size() < MAX_MARKS
                && marked.stream()
                        .noneMatch(mark ->
                                Objects.equals(mark.car(), event.car()) && event.tS() - mark.tS() < INCIDENT_S)) {
            marked.add(event);
            var pose = simulation().truth(names.indexOf(event.car())).state().pose();
            map.mark(event.car() + ": " + event.kind(), pose.x(), pose.y());
        }
    }

    @Override
    public void watch(Race race, long tick) {
        noteSpeeds();
        if (tick % TICKS_PER_TIMING == 0) {
            timer.note(simulation().time(), simulation().standings());
        }
        if (tick % ticksPerSample == 0) {
            gaps.add(IntStream.range(0, names.size())
                    .mapToDouble(this::gapWhileMoving)
                    .toArray());
            thinGaps();
        }
    }

    @Override
    public void finish(RaceResult result) {
        noteSpeeds();
        var page = new Page(Standings.title(result))
                .table(
                        withFirstLap(Standings.HEADINGS, "Passes on lap 1"),
                        Standings.rows(result).stream()
                                .map(row ->
                                        withFirstLap(row, firstLapPasses(row.get(Standings.HEADINGS.indexOf("Car")))))
                                .toList())
                .paragraph(Standings.summary(result));
        Standings.verdicts(result).forEach(page::paragraph);
        var differences = SettingDifferences.rows(profile);
        if (!differences.isEmpty()) {
            page.heading("Where the cars differ").table(List.of("Setting", "Value", "Cars"), differences);
        }
        page.figure(map())
                .figure(chart(
                        "Speed on each car's quickest lap",
                        "s (m)",
                        "speed (m/s)",
                        car -> speeds.get(car).series(names.get(car))))
                .figure(chart("Lap times", "lap", "time (s)", car -> lapTimes(result, names.get(car))));
        if (names.size() > 1) {
            page.figure(chart("Gap to the leader", "race time (s)", "gap (s)", this::gaps));
        }
        list(
                page,
                "Passes",
                List.of("t (s)", "Lap", "Corner", "s (m)", "Car", "Passed"),
                result.passes(),
                RaceReport::row);
        list(
                page,
                "Penalties",
                List.of("t (s)", "Lap", "Corner", "Car", "Offence", "Against", "Penalty"),
                result.penalties(),
                RaceReport::row);
        list(page, "Events", List.of("t (s)", "Car", "Corner", "Kind", "Detail"), result.events(), RaceReport::row);
        page.heading("Bundles")
                .table(
                        List.of("Name", "Version", "SHA-256"),
                        result.bundles().stream()
                                .map(b -> List.of(b.name(), b.version(), b.sha256()))
                                .toList());
        file.append(page.html());
        file.commit();
    }

    @Override
    public void close() {
        file.close();
    }

    /** A table of the first so many items, if there are any. */
    private static <T> void list(
            Page page, String title, List<String> headings, List<T> items, Function<T, List<String>> row) {
        if (!items.isEmpty()) {
            page.heading(
                            items.size() > MAX_ROWS
                                    ? "The first " + MAX_ROWS + " " + title.toLowerCase(Locale.ROOT)
                                    : title)
                    .table(headings, items.stream().limit(MAX_ROWS).map(row).toList());
        }
    }

    private String firstLapPasses(String car) {
        return String.valueOf(simulation().passes().stream()
                .filter(pass -> pass.car().equals(car) && !pass.isOvertake())
                .count());
    }

    /** With a cell before that of the passes, which leave out the first lap. */
    private static List<String> withFirstLap(List<String> cells, String cell) {
        var more = new ArrayList<>(cells);
        more.add(Standings.HEADINGS.indexOf("Passes"), cell);
        return more.stream()
                .map(text -> cells.equals(Standings.HEADINGS) && text.equals("Passes") ? "Later passes" : text)
                .toList();
    }

    private Simulation simulation() {
        return Objects.requireNonNull(simulation);
    }

    private void noteSpeeds() {
        for (int car = 0; car < names.size(); car++) {
            speeds.get(car)
                    .note(
                            simulation().time(),
                            simulation().distance(car),
                            simulation().truth(car).state().speed());
        }
    }

    /** A car at rest leaves the chart of gaps, which it would flatten. */
    private double gapWhileMoving(int car) {
        return simulation().truth(car).state().speed() > AT_REST_MPS
                ? timer.gap(names.get(car)).orElse(Double.NaN)
                : Double.NaN;
    }

    private void thinGaps() {
        if (gaps.size() > MAX_GAP_SAMPLES) {
            gaps = new ArrayList<>(IntStream.rangeClosed(0, MAX_GAP_SAMPLES / 2)
                    .mapToObj(i -> gaps.get(2 * i))
                    .toList());
            ticksPerSample *= 2;
        }
    }

    private TrackMap map() {
        var track = profile.course().track();
        var line = profile.course().line(profile.cars().get(0).believed());
        for (var parked : profile.course().obstacles()) {
            var place = track.toWorld(parked.s(), parked.d());
            map.mark("parked", place.x(), place.y());
        }
        profile.course().corners().all().forEach(corner -> map.name(corner.name(), corner.apex()));
        return map.shade(
                TrackMap.along("limit speed (m/s)", track, line::offset),
                DoubleStream.of(TrackMap.stations(track)).map(line::speed).toArray());
    }

    private LineChart chart(String title, String x, String y, IntFunction<PlotSeries> ofCar) {
        return new LineChart(
                title, x, y, IntStream.range(0, names.size()).mapToObj(ofCar).toList());
    }

    private static PlotSeries lapTimes(RaceResult result, String name) {
        double[] times = result.cars().stream()
                .filter(car -> car.name().equals(name))
                .flatMap(car -> car.lapsS().stream())
                .mapToDouble(lap -> lap)
                .toArray();
        return new PlotSeries(
                name,
                IntStream.rangeClosed(1, times.length).asDoubleStream().toArray(),
                times,
                PlotSeries.Style.MARKED);
    }

    private PlotSeries gaps(int car) {
        double[] times = IntStream.range(0, gaps.size())
                .mapToDouble(i -> (double) (i * ticksPerSample) * Tick.PERIOD)
                .toArray();
        return new PlotSeries(
                names.get(car),
                times,
                gaps.stream().mapToDouble(all -> all[car]).toArray());
    }

    private static List<String> row(RaceResult.PassResult pass) {
        return List.of(
                String.format(Locale.ROOT, "%.2f", pass.tS()),
                String.valueOf(pass.lap()),
                pass.corner(),
                String.valueOf(Math.round(pass.sM())),
                pass.car(),
                pass.passed());
    }

    private static List<String> row(RaceResult.PenaltyResult penalty) {
        return List.of(
                String.format(Locale.ROOT, "%.2f", penalty.tS()),
                String.valueOf(penalty.lap()),
                penalty.corner(),
                penalty.car(),
                penalty.offence(),
                penalty.against(),
                penalty.penaltyS() > 0 ? Numerals.show(penalty.penaltyS()) + " s" : "warning");
    }

    private static List<String> row(RaceEvent event) {
        return List.of(
                String.format(Locale.ROOT, "%.2f", event.tS()),
                Objects.requireNonNullElse(event.car(), "all"),
                Objects.requireNonNullElse(event.corner(), ""),
                event.kind(),
                event.detail());
    }
}
