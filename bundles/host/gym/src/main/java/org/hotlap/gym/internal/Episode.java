package org.hotlap.gym.internal;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.driver.Driver;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.stewards.Incident;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;

/** One race of the agent, against opponents that have the whole stack. */
final class Episode implements AutoCloseable {
    /** A car that is slower than this, in m/s, for so many seconds has stopped. */
    private static final double AT_REST = 0.5;

    private static final double STOPPED_AFTER_S = 5;

    /** Why an episode is over, with its code in a {@code GymResult}. */
    enum Ending {
        NONE(0),
        OFF_TRACK(1),
        COLLISION(2),
        STOPPED(3);

        private final int code;

        Ending(int code) {
            this.code = code;
        }

        int code() {
            return code;
        }
    }

    private final Simulation simulation;
    private final int index;
    private final String name;
    private final List<Driver> opponents = new ArrayList<>();
    private final AgentCar agent;
    private Ending ending = Ending.NONE;
    private int incidentsSeen;
    private int ticksAtRest;

    Episode(Scenario scenario, Simulation simulation) {
        this.simulation = simulation;
        index = scenario.agentIndex();
        var profile = scenario.profile();
        name = profile.cars().get(index).name();
        for (int car = 0; car < index; car++) {
            var vehicle = profile.cars().get(car).calibrated().calibration().over(simulation.vehicle(car));
            var config = profile.driverConfig(car, vehicle.sensors(), Display.NONE);
            opponents.add(
                    new Driver(config, scenario.catalogue(), vehicle, Schedule.lockStep(), event -> {}, Journal.NONE));
        }
        agent = new AgentCar(scenario, simulation);
    }

    /** Holds an action for some ticks or until the episode ends, and returns the metres gained along the track. */
    double step(double lateral, double longitudinal, int ticks) {
        double before = simulation.distance(index);
        for (int i = 0; i < ticks && ending == Ending.NONE; i++) {
            opponents.forEach(Driver::tick);
            agent.act(lateral, longitudinal);
            simulation.step();
            agent.sense();
            ending = judge();
        }
        return simulation.distance(index) - before;
    }

    AgentCar agent() {
        return agent;
    }

    Ending ending() {
        return ending;
    }

    @Override
    public void close() {
        agent.close();
        opponents.forEach(Driver::close);
        simulation.close();
    }

    private Ending judge() {
        if (simulation.wrecked(index)) {
            return Ending.COLLISION;
        }
        for (var incidents = simulation.incidents(); incidentsSeen < incidents.size(); incidentsSeen++) {
            var incident = incidents.get(incidentsSeen);
            if (incident.kind() == Incident.Kind.OFF_TRACK && incident.car().equals(name)) {
                return Ending.OFF_TRACK;
            }
        }
        var truth = simulation.truth(index);
        ticksAtRest = truth.state().speed() < AT_REST ? ticksAtRest + 1 : 0;
        double across = Angles.between(
                agent.setup().track().heading(truth.place().s()),
                truth.state().pose().yaw());
        if (Math.abs(across) > Math.PI / 2 || ticksAtRest * Tick.PERIOD > STOPPED_AFTER_S) {
            return Ending.STOPPED;
        }
        return simulation.inPits(index) ? Ending.OFF_TRACK : Ending.NONE;
    }
}
