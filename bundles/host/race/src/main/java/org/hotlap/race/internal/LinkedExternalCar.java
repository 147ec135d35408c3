package org.hotlap.race.internal;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hotlap.link.CarEmulator;
import org.hotlap.link.LinkSet;
import org.hotlap.link.MonotonicClock;
import org.hotlap.race.ExternalCar;
import org.hotlap.race.Race;
import org.hotlap.race.RaceEvent;
import org.hotlap.race.live.Console;
import org.hotlap.race.live.RaceOutput;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.hotlap.vehicle.link.WireFault;
import org.jspecify.annotations.Nullable;

/** The first car of a race, on the links. It paces the simulator by the wall clock, and holds the other cars until it is released. */
final class LinkedExternalCar implements ExternalCar, RaceOutput {
    private static final int CAR = 0;
    private static final FlagCodes RED = new FlagCodes(TrackFlag.RED.code(), VehicleFlag.NONE.code(), 0);
    private static final FlagCodes CHEQUERED = new FlagCodes(TrackFlag.CHEQUERED.code(), VehicleFlag.NONE.code(), 0);

    /** A stack has left when its car is at rest and it has been silent for this long, in seconds. */
    private static final double SILENCE_S = 1;

    private static final double AT_REST = 0.5;

    /** A stack that takes no notice of the chequered flag has this many laps more. */
    private static final int LAPS_TO_COME_IN = 2;

    private final LinkSet linkSet;
    private final boolean hot;
    private final boolean stay;
    private final Console console;
    private @Nullable CarEmulator emulator;
    private MonotonicClock pace = MonotonicClock.fromNow();
    private long epochNanos;
    private double startTime = Double.POSITIVE_INFINITY;
    private double maxLag;
    private String states = "";
    private List<String> problems = List.of();
    private boolean finished;
    private boolean left;

    /**
     * How the link has done.
     *
     * @param releasedS when the car was released; absent if it never was
     * @param longestSilenceMs between two commands while the stack was under way
     * @param latestStepMs how far the simulator has been behind the clock
     */
    record Summary(@Nullable Double releasedS, double longestSilenceMs, double latestStepMs) {
        String text() {
            return releasedS == null
                    ? "No stack completed the start-up."
                    : String.format(
                            Locale.ROOT,
                            "Commands were at most %.0f ms apart. The simulator was at most %.0f ms behind the clock.",
                            longestSilenceMs,
                            latestStepMs);
        }
    }

    LinkedExternalCar(LinkSet linkSet, boolean hot, boolean stay, Console console) {
        this.linkSet = linkSet;
        this.hot = hot;
        this.stay = stay;
        this.console = console;
    }

    @Override
    public void begin(Race race) {

        emulator = new CarEmulator(linkSet, race.simulation().vehicle(CAR), hot, MonotonicClock.fromNow());
        showOthers(race, RED);
        pace = MonotonicClock.fromNow();
        epochNanos = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
        console.say("The car stands on the grid, and waits for a stack.");
    }

    @Override
    public void exchange(Race race) {
        var simulation = race.simulation();
        double time = simulation.time();
        double speed = simulation.truth(CAR).state().speed();
        // Time that is lost is made up, since the stack's clock runs on.
        pace.await(time);
        maxLag = time > startTime ? Math.max(maxLag, pace.getAsDouble() - time) : 0;
        emulator().exchange(speed, epochNanos);
        noteChanges(race);
        if (time < startTime) {
            simulation.holdOpenUntil(time);
            if (emulator().released()) {
                startTime = time;
                showOthers(race, FlagCodes.GREEN);
                note(race, "start", "the car is let go");
            }
        }
        double lap = race.profile().course().track().length();
        double beyond = simulation.distance(CAR) - race.profile().laps() * lap;
        // A run from the pits has a chequered flag of its own.
        if (beyond >= 0 && !finished && race.profile().start() != Start.PIT) {
            finished = true;
            simulation.show(CAR, CHEQUERED);
            note(race, "flag", "chequered");
        }
        boolean gone = time > startTime && speed < AT_REST && emulator().silence() > SILENCE_S;
        left = console.interrupted() || (!stay && (gone || beyond > LAPS_TO_COME_IN * lap));
    }

    @Override
    public double startTime() {
        return startTime;
    }

    @Override
    public void inject(WireFault fault, double duration) {
        emulator().inject(fault, duration);
    }

    @Override
    public boolean left() {
        return left;
    }

    @Override
    public void happened(RaceEvent event) {
        console.say(event);
    }

    Summary summary() {
        return new Summary(
                Double.isFinite(startTime) ? Math.rint(100 * startTime) / 100 : null,
                Math.rint(1e4 * emulator().longestSilence()) / 10,
                Math.rint(1e4 * maxLag) / 10);
    }

    @Override
    public void close() {
        if (emulator != null) {
            emulator.close();
        }
    }

    private void noteChanges(Race race) {
        String now = emulator().states();
        if (!now.equals(states)) {
            states = now;
            note(race, "handshake", now);
        }
        var before = problems;
        problems = emulator().troubles();
        problems.stream().filter(problem -> !before.contains(problem)).forEach(problem -> note(race, "link", problem));
    }

    private static void showOthers(Race race, FlagCodes signals) {
        IntStream.range(CAR + 1, race.profile().cars().size())
                .forEach(car -> race.simulation().show(car, signals));
    }

    private static void note(Race race, String kind, String detail) {
        race.note(new RaceEvent(
                race.simulation().time(), race.profile().cars().get(CAR).name(), kind, detail));
    }

    private CarEmulator emulator() {
        return Objects.requireNonNull(emulator);
    }
}
