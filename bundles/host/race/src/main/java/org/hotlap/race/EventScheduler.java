package org.hotlap.race;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.hotlap.api.driving.Tick;
import org.hotlap.catalogue.PluginService;
import org.hotlap.driver.Driver;
import org.hotlap.files.Numerals;
import org.hotlap.profile.EventQueue;
import org.hotlap.profile.Profile;
import org.hotlap.profile.ScheduledEvent;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.world.FlagCodes;
import org.hotlap.vehicle.TrackFlag;
import org.hotlap.vehicle.VehicleFlag;
import org.jspecify.annotations.Nullable;

/** Carries out a profile's events, each before the first tick at or after its time or place. */
final class EventScheduler {
    private final Profile profile;
    private final Simulation simulation;
    private final List<Driver> drivers;
    private final PluginService plugins;
    private final Optional<ExternalCar> external;
    private final Consumer<RaceEvent> log;
    private final EventQueue pending;

    EventScheduler(
            Profile profile,
            Simulation simulation,
            List<Driver> drivers,
            PluginService plugins,
            Optional<ExternalCar> external,
            Consumer<RaceEvent> log) {
        this.external = external;
        this.profile = profile;
        this.simulation = simulation;
        this.drivers = drivers;
        this.plugins = plugins;
        this.log = log;
        pending = new EventQueue(profile);
        for (var event : profile.events()) {
            boolean ends = event instanceof ScheduledEvent.Inject inject && Double.isFinite(inject.duration());
            simulation.holdOpenUntil(event.time() + (ends ? ((ScheduledEvent.Inject) event).duration() : 0));
        }
    }

    void act() {
        double start = external.map(ExternalCar::startTime).orElse(0.0);
        pending.due(simulation.time() + Tick.PERIOD / 100 - start, simulation::distance)
                .forEach(this::carryOut);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    private void carryOut(ScheduledEvent event) {
        if (event instanceof ScheduledEvent.Ask ask) {
            // What is asked of an external car is for its own stack to do.
            int place = external.isPresent() ? ask.car() - 1 : ask.car();
            if (place >= 0) {
                drivers.get(place).request(ask.request());
            }
        } else if (event instanceof ScheduledEvent.LinkFault linkFault) {
            external.ifPresent(car -> car.inject(linkFault.fault(), linkFault.duration()));
            String effect =
                    external.isPresent() ? lasting(linkFault.duration()) : " is passed over: there are no wires";
            note(name(0), "fault", Profile.word(linkFault.fault()) + effect);
        } else if (event instanceof ScheduledEvent.StopBundle stop) {
            note(null, "stop-bundle", stop.bundle());
            plugins.stop(stop.bundle());
        } else if (event instanceof ScheduledEvent.Inject inject) {
            simulation.inject(inject.car(), inject.fault(), inject.duration());

            note(name(inject.car()), "fault", inject.fault().word() + lasting(inject.duration()));
        } else if (event instanceof ScheduledEvent.ShowTrackFlag flag) {
            show(
                    flag.cars(),
                    TrackFlag.of(flag.code()),
                    flag.code(),
                    now -> new FlagCodes(flag.code(), now.vehicleFlag(), now.roundSpeed()));
        } else if (event instanceof ScheduledEvent.ShowVehicleFlag flag) {
            show(
                    flag.cars(),
                    VehicleFlag.of(flag.code()),
                    flag.code(),
                    now -> new FlagCodes(now.trackFlag(), flag.code(), now.roundSpeed()));
        }
    }

    private void show(List<Integer> cars, Optional<? extends Enum<?>> flag, int code, UnaryOperator<FlagCodes> change) {
        cars.forEach(car -> simulation.show(car, change.apply(simulation.signals(car))));
        String detail = flag.map(Profile::word).orElse("code " + code);
        if (cars.size() == profile.cars().size()) {
            note(null, "flag", detail);
        } else {
            cars.forEach(car -> note(name(car), "flag", detail));
        }
    }

    private static String lasting(double duration) {
        return Double.isFinite(duration) ? " for " + Numerals.show(duration) + " s" : "";
    }

    private String name(int car) {
        return profile.cars().get(car).name();
    }

    private void note(@Nullable String car, String kind, String detail) {
        log.accept(new RaceEvent(simulation.time(), car, kind, detail));
    }
}
