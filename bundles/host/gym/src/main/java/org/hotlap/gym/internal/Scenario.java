package org.hotlap.gym.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.profile.Profile;
import org.hotlap.sim.CarFamily;
import org.hotlap.sim.Entrant;
import org.hotlap.sim.RaceSetup;
import org.hotlap.sim.Simulation;
import org.hotlap.sim.Start;
import org.hotlap.sim.world.Environment;

/**
 * What all episodes have in common.
 *
 * @param profile with the nominal cars, of which the last is the agent's
 * @param family draws each episode's true cars and slippery stretch
 * @param gated whether the agent's commands pass the command gate
 */
record Scenario(
        Profile profile,
        Optional<CarFamily> family,
        Catalogue catalogue,
        ActionMode mode,
        boolean gated,
        StartSpeeds startSpeeds) {
    Scenario {
        if (!profile.events().isEmpty() || profile.start() == Start.PIT) {
            throw profile.source().error("an episode has no events and no pit start. Remove them from the profile.");
        }
    }

    int agentIndex() {
        return profile.cars().size() - 1;
    }

    boolean hasTraffic() {
        return agentIndex() > 0 || !profile.course().obstacles().isEmpty();
    }

    Episode start(long seed, OptionalDouble gridAt) {
        var course = profile.course();
        var track = course.track();
        var entrants = new ArrayList<Entrant>();
        for (var entry : profile.cars()) {
            var car = family.map(cars -> cars.car(entry.car(), seed, entrants.size()))
                    .orElse(entry.car());
            entrants.add(new Entrant(entry.name(), car, entry.speedLimit(), entry.noise(), entry.plant()));
        }
        var stated = profile.environment();
        var surface = new ArrayList<>(stated.surface());
        family.ifPresent(cars -> surface.add(cars.stretch(track, seed)));
        double s = track.wrap(gridAt.orElseGet(() -> new SplittableRandom(seed).nextDouble(track.length())));
        var race = new RaceSetup(
                track,
                course.line(profile.cars().get(0).believed()),
                List.copyOf(entrants),
                course.obstacles(),
                profile.start(),
                profile.laps(),
                seed,
                new Environment(surface, stated.windSpeed(), stated.windFromDegrees()),
                Optional.of(new RaceSetup.MidLapStart(s, startSpeeds)),
                profile.rules().judged());
        return new Episode(this, new Simulation(race));
    }
}
