package org.hotlap.race;

import static org.hotlap.race.RaceResult.rounded;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverStatus;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Expectation;
import org.hotlap.profile.Profile;
import org.hotlap.profile.inputs.RaceInputs;
import org.hotlap.race.RaceResult.CarResult;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.stewards.Pass;
import org.hotlap.sim.stewards.Penalty;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.slots.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** Builds the result of a race that has ended, and checks it against the profile's expectations. */
final class ResultBuilder {
    /** Any odd number mixes one car's digest into the next without losing a bit. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Profile profile;
    private final Simulation simulation;
    private final RaceDirector director;
    private final RaceMetrics metrics;
    private final List<RaceEvent> events;
    private final List<DriverStatus> statuses;
    private final List<Driver> drivers;
    private final List<CarResult> cars;
    private final long digest;

    ResultBuilder(
            Profile profile,
            Simulation simulation,
            RaceDirector director,
            List<Driver> drivers,
            RaceMetrics metrics,
            List<RaceEvent> events) {
        this.profile = profile;
        this.simulation = simulation;
        this.director = director;
        this.metrics = metrics;
        this.events = events.stream()
                .sorted(Comparator.comparingDouble(RaceEvent::tS))
                .toList();
        this.drivers = drivers;
        statuses = drivers.stream().map(Driver::status).toList();
        var ranked = director.standings();
        cars = ranked.stream()
                .map(standing -> car(standing, ranked.indexOf(standing) + 1))
                .toList();
        digest = drivers.stream().mapToLong(Driver::digest).reduce(0, (all, next) -> all * MIXER + next);
    }

    RaceResult result(Schedule schedule, double wallSeconds, boolean selfContained, RaceInputs inputs) {
        var track = profile.course().track();
        return new RaceResult(
                RaceResult.FORMAT,
                profile.seed(),
                new RaceResult.TrackFacts(track.name(), rounded(track.length())),
                Profile.word(profile.rules().kind()),
                profile.laps(),
                rounded(simulation.time()),
                rounded(wallSeconds),
                HexFormat.of().toHexDigits(digest),
                selfContained && schedule.reproducible(),
                rounded(metrics.meanSpread()),
                metrics.leaders(),
                cars,
                director.passing(),
                events,
                simulation.passes().stream()
                        .sorted(Comparator.comparingDouble(Pass::time))
                        .map(this::pass)
                        .toList(),
                simulation.penalties().stream().map(this::penalty).toList(),
                statuses.stream()
                        .flatMap(status -> status.bundles().stream())
                        .distinct()
                        .sorted(Comparator.comparing(BundleStamp::name))
                        .toList(),
                schedule.lateness().orElse(null),
                schedule.missed().orElse(null),
                profile.expectations().stream().map(this::verdict).toList(),
                inputs);
    }

    private CarResult car(Standing standing, int position) {
        int grid = profile.cars().stream().map(CarEntry::name).toList().indexOf(standing.name());
        var status = statuses.stream()
                .filter(own -> own.car().equals(standing.name()))
                .findFirst();
        var driver = drivers.stream()
                .filter(own -> own.name().equals(standing.name()))
                .findFirst();
        var strategies = new LinkedHashMap<String, String>();
        for (var slot : status.map(DriverStatus::slots).orElse(List.of())) {
            strategies.merge(slot.slot(), Objects.requireNonNullElse(slot.inCharge(), "none"), (a, b) -> a + "," + b);
        }
        return new CarResult(
                standing.name(),
                position,
                grid + 1,
                director.status(standing).word(),
                standing.laps().stream().map(RaceResult::rounded).toList(),
                standing.finishTime().isPresent()
                        ? rounded(standing.finishTime().getAsDouble())
                        : null,
                rounded(standing.penalty()),
                rounded(standing.distance()),
                standing.collisions(),
                standing.atFault(),
                standing.offTrack(),
                standing.overtakes(),
                rounded(standing.topSpeed()),
                pushToPass(grid),
                rounded(metrics.limitLap(grid)),
                metrics.lineError(grid).orElse(null),
                strategies,
                status.map(DriverStatus::timingMs).orElse(Map.of()),
                status.map(DriverStatus::shadows).orElse(List.of()),
                driver.map(Driver::plans).orElse(0L),
                driver.map(Driver::overruledPlans).orElse(0L));
    }

    private @Nullable Double pushToPass(int grid) {
        double budget = profile.cars().get(grid).car().powertrain().pushToPass().budget();
        return budget > 0 ? rounded(budget - simulation.truth(grid).machine().pushToPassLeft()) : null;
    }

    private RaceResult.PassResult pass(Pass pass) {
        return new RaceResult.PassResult(
                rounded(pass.time()), pass.car(), pass.passed(), pass.lap(), rounded(pass.s()), corner(pass.s()));
    }

    private RaceResult.PenaltyResult penalty(Penalty penalty) {
        return new RaceResult.PenaltyResult(
                rounded(penalty.time()),
                penalty.car(),
                penalty.against(),
                Profile.word(penalty.offence()),
                penalty.lap(),
                rounded(penalty.s()),
                corner(penalty.s()),
                penalty.seconds());
    }

    private String corner(double s) {
        return profile.course().corners().at(s).name();
    }

    private RaceResult.Verdict verdict(Expectation expectation) {
        var actual = measure(expectation.measure());
        return new RaceResult.Verdict(
                expectation.measure().key(),
                expectation.wanted(),
                actual.isPresent() ? actual.getAsDouble() : null,
                actual.stream().anyMatch(expectation::isMetBy));
    }

    private OptionalDouble measure(Expectation.Measure measure) {
        var lineErrors = cars.stream().flatMap(car -> Stream.ofNullable(car.lineErrorM()));
        return switch (measure) {
            case COLLISIONS -> events("collision");
            case OFF_TRACK -> events("off-track");
            case OVERTAKES -> events("overtake");
            case PASSES -> OptionalDouble.of(simulation.passes().size());
            case PENALTIES -> events("penalty");
            case SWAPS -> events("swap");
            case FALLBACKS -> events("fallback");
            case SAFE_STOPS -> events("safe-stop");
            case FINISHED -> cars("finished");
            case STOPPED -> cars("stopped");
            case LEADERS -> OptionalDouble.of(metrics.leaders().size());
            case BEST_LAP_S ->
                cars.stream().flatMapToDouble(car -> car.bestLap().stream()).min();
            case MEAN_SPREAD_M -> OptionalDouble.of(rounded(metrics.meanSpread()));
            case MEAN_LINE_ERROR_M ->
                lineErrors.mapToDouble(RaceResult.LineError::mean).max();
            case MAX_LINE_ERROR_M ->
                lineErrors.mapToDouble(RaceResult.LineError::max).max();
        };
    }

    private OptionalDouble events(String kind) {
        return OptionalDouble.of((double)
                events.stream().filter(event -> event.kind().equals(kind)).count());
    }

    private OptionalDouble cars(String status) {
        return OptionalDouble.of((double)
                cars.stream().filter(car -> car.status().equals(status)).count());
    }
}
