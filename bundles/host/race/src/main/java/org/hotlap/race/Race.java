package org.hotlap.race;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hotlap.catalogue.PluginService;
import org.hotlap.driver.Driver;
import org.hotlap.profile.Profile;
import org.hotlap.profile.inputs.RaceInputs;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.stewards.Standing;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.schedule.Schedule;

/** One simulated race, from a profile to its result. Making one prepares every strategy, so bad input shows at once. */
public final class Race implements AutoCloseable {
    private final Profile profile;
    private final RaceInputs inputs;
    private final Schedule schedule;
    private final List<RaceListener> listeners;
    private final Optional<ExternalCar> external;
    private final Simulation simulation;
    private final List<Driver> drivers = new ArrayList<>();
    private final List<RaceEvent> events = new ArrayList<>();
    private final EventScheduler scheduler;
    private final RaceDirector director;
    private final RaceMetrics metrics;
    private int incidentsNoted;
    private long ticks;
    private volatile boolean abandoned;

    public Race(Profile profile, PluginService plugins, Schedule schedule, List<RaceListener> listeners) {
        this(profile, plugins, schedule, listeners, Optional.empty());
    }

    /** A race whose first car may be driven from outside, and then has no driver here. */
    public Race(
            Profile profile,
            PluginService plugins,
            Schedule schedule,
            List<RaceListener> listeners,
            Optional<ExternalCar> external) {
        this.profile = profile;
        inputs = profile.inputs(plugins);
        this.external = external;
        this.schedule = schedule;
        this.listeners = List.copyOf(listeners);
        simulation = new Simulation(setup(profile));
        scheduler = new EventScheduler(profile, simulation, drivers, plugins, external, this::note);
        director = new RaceDirector(profile, simulation, this::note);
        metrics = new RaceMetrics(profile, simulation);
        try {
            for (int car = external.isPresent() ? 1 : 0; car < profile.cars().size(); car++) {
                drivers.add(driver(car, plugins));
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Drives to the end. Call it once. */
    public RaceResult run() {
        listeners.forEach(listener -> listener.begin(this));
        long start = System.nanoTime();
        scheduler.act();
        schedule.run(drivers, this::advance);
        if (abandoned) {
            note(new RaceEvent(simulation.time(), null, RaceResult.INTERRUPTED, "the race was stopped before its end"));
        }
        double wallSeconds = (System.nanoTime() - start) / 1e9;
        return new ResultBuilder(profile, simulation, director, drivers, metrics, events)
                .result(schedule, wallSeconds, external.isEmpty(), inputs);
    }

    /** Ends the race at the next tick. Any thread may ask. */
    public void abandon() {
        abandoned = true;
    }

    /** Adds an event to the result, from the thread that runs the race. */
    public void note(RaceEvent reported) {
        int car = profile.cars().stream()
                .map(entry -> Optional.of(entry.name()))
                .toList()
                .indexOf(Optional.ofNullable(reported.car()));
        var event = car < 0
                ? reported
                : reported.in(profile.course()
                        .corners()
                        .at(simulation.truth(car).place().s())
                        .name());
        events.add(event);
        listeners.forEach(listener -> listener.happened(event));
    }

    public Profile profile() {
        return profile;
    }

    public Simulation simulation() {
        return simulation;
    }

    /** In order of position under the profile's rules. */
    public List<Standing> standings() {
        return director.standings();
    }

    /** In grid order, without an external car. */
    public List<Driver> drivers() {
        return Collections.unmodifiableList(drivers);
    }

    @Override
    public void close() {
        drivers.forEach(Driver::close);
        simulation.close();
    }

    private boolean advance() {
        for (var listener : listeners) {
            listener.watch(this, ticks);
        }
        external.ifPresent(car -> car.exchange(this));
        simulation.step();
        metrics.measure(++ticks);
        for (var incidents = simulation.incidents(); incidentsNoted < incidents.size(); incidentsNoted++) {
            var incident = incidents.get(incidentsNoted);
            note(new RaceEvent(incident.time(), incident.car(), incident.kind().word(), incident.detail()));
        }
        director.act();
        scheduler.act();
        return !external.map(ExternalCar::left).orElseGet(director::over) && !abandoned;
    }

    private Driver driver(int car, PluginService plugins) {
        var vehicle = profile.cars().get(car).calibrated().calibration().over(simulation.vehicle(car));
        var journal = Listeners.journal(
                listeners.stream().map(s -> s.journal(car, vehicle.sensors())).toList());
        var display =
                Listeners.display(listeners.stream().map(s -> s.display(car)).toList());
        var driverConfig = profile.driverConfig(car, vehicle.sensors(), display);
        return new Driver(driverConfig, plugins, vehicle, schedule, event -> onDriverEvent(car, event), journal);
    }

    /** The driver of a wrecked car reports many faults, which would hide the crash. */
    private void onDriverEvent(int car, DriverEvent event) {
        if (!simulation.wrecked(car)) {
            note(new RaceEvent(
                    event.time(), profile.cars().get(car).name(), event.kind().word(), event.detail()));
        }
    }

    private static RaceSetup setup(Profile profile) {
        var course = profile.course();
        var entrants = profile.cars().stream()
                .map(entry -> new Entrant(entry.name(), entry.car(), entry.speedLimit(), entry.noise(), entry.plant()))
                .toList();
        var line = course.line(profile.cars().get(0).believed());
        return new RaceSetup(
                course.track(),
                line,
                entrants,
                course.obstacles(),
                profile.start(),
                profile.laps(),
                profile.seed(),
                profile.environment(),
                Optional.empty(),
                profile.rules().judged());
    }
}
