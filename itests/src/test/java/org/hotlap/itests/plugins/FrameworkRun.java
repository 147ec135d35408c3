package org.hotlap.itests.plugins;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hotlap.api.Display;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Command;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverConfig;
import org.hotlap.files.Node;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.slots.Latency;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.DriverEvent.Kind;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** One car at racing speed on the strategies of the framework that the test runs in. */
final class FrameworkRun implements Journal, AutoCloseable {
    final Simulation simulation;
    final Driver driver;
    final List<DriverEvent> events = new ArrayList<>();

    /** By slot and strategy, the tick of the first answer that was used. */
    final Map<String, Long> inChargeFrom = new HashMap<>();

    long commands;

    private final Schedule schedule = Schedule.lockStep(Duration.ofSeconds(2));

    /** A track, a car and its line. */
    record Venue(Track track, Car car, Line line) {
        static Venue of(String trackName, String carName) {
            var track = Tracks.load(trackName);
            var car = CarFile.load(carName);
            return new Venue(track, car, RaceLines.minimumCurvature(track, car, RaceLines.DEFAULT_MARGIN));
        }
    }

    /** Planner and controller are written as in a profile. */
    FrameworkRun(Catalogue catalogue, Venue venue, String planner, String controller) {
        var entrants = List.of(new Entrant("red", venue.car()));
        simulation =
                new Simulation(new RaceSetup(venue.track(), venue.line(), entrants, List.of(), Start.FLYING, 99, 1));
        var vehicle = simulation.vehicle(0);
        var setup = new Setup(venue.track(), venue.line(), venue.car(), vehicle.sensors(), 1, Display.NONE);
        var truth = StrategyChoice.of(Slot.TRUTH);
        var lineup = Lineup.standard()
                .with(Slot.LOCALIZER, truth)
                .with(Slot.DETECTOR, List.of(truth))
                .with(Slot.TRACKER, truth)
                .with(Slot.PLANNER, choice(catalogue, Slot.PLANNER, planner))
                .with(Slot.CONTROLLER, choice(catalogue, Slot.CONTROLLER, controller));
        var config = new DriverConfig("red", 0, setup, lineup, Double.POSITIVE_INFINITY, Latency.USUAL);
        driver = new Driver(config, catalogue, vehicle, schedule, events::add, this);
    }

    static StrategyChoice choice(Catalogue catalogue, Slot slot, String yaml) {
        return new StrategyChoiceReader(catalogue, Path.of("")).read(slot, Node.parse(yaml, "test"));
    }

    void driveUntil(BooleanSupplier done) {
        double giveUp = simulation.time() + 600;
        schedule.run(List.of(driver), () -> {
            simulation.step();
            return !done.getAsBoolean() && !simulation.over() && simulation.time() < giveUp;
        });
    }

    void driveTo(double time) {
        driveUntil(() -> simulation.time() > time - 1e-6);
    }

    void finishLaps(int laps) {
        driveUntil(() -> commands % 100 == 0 && laps().size() >= laps);
    }

    List<Double> laps() {
        return simulation.standings().get(0).laps();
    }

    CarState state() {
        return simulation.truth(0).state();
    }

    List<String> details(Kind kind) {
        return events.stream()
                .filter(e -> e.kind() == kind)
                .map(DriverEvent::detail)
                .toList();
    }

    @Override
    public void answered(long tick, Answer answer) {
        if (answer.role() == Answer.Role.IN_CHARGE && answer.verdict() == Answer.Verdict.ON_TIME) {
            inChargeFrom.putIfAbsent(answer.slot().word() + " " + answer.strategy(), tick);
        }
    }

    @Override
    public void sent(long tick, Command command, int[] cues) {
        commands++;
    }

    @Override
    public void close() {
        driver.close();
    }
}
