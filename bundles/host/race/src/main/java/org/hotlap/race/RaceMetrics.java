package org.hotlap.race;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.profile.Profile;
import org.hotlap.sim.Simulation;

/** Measures from the simulator's truth what the stewards do not: the field's spread, who leads, and how well each car holds its line. */
final class RaceMetrics {
    private static final int TICKS_PER_SAMPLE = 2;

    private final Profile profile;
    private final Simulation simulation;
    private final Track track;
    private final List<Line> lines;
    private final List<DoubleSummaryStatistics> lineErrors;
    private final DoubleSummaryStatistics spread = new DoubleSummaryStatistics();
    private final Set<String> leaders = new LinkedHashSet<>();
    private int lapsLed;

    RaceMetrics(Profile profile, Simulation simulation) {
        this.profile = profile;
        this.simulation = simulation;
        track = profile.course().track();
        lines = profile.cars().stream()
                .map(entry -> profile.course().line(entry.believed()))
                .toList();
        lineErrors = Stream.generate(DoubleSummaryStatistics::new)
                .limit(lines.size())
                .toList();
    }

    void measure(long tick) {
        int leader = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int car = 0; car < lines.size(); car++) {
            double distance = simulation.distance(car);
            leader = distance > simulation.distance(leader) ? car : leader;
            last = Math.min(last, distance);
            if (tick % TICKS_PER_SAMPLE == 0
                    && distance >= track.length()
                    && distance < profile.laps() * track.length()) {
                lineErrors.get(car).accept(distanceFromLine(car));
            }
        }
        if (lapsLed < profile.laps()) {
            spread.accept(simulation.distance(leader) - last);
            if (simulation.distance(leader) >= (lapsLed + 1) * track.length()) {
                lapsLed++;
                leaders.add(profile.cars().get(leader).name());
            }
        }
    }

    double meanSpread() {
        return spread.getAverage();
    }

    List<String> leaders() {
        return List.copyOf(leaders);
    }

    double limitLap(int car) {
        return profile.course().line(profile.cars().get(car).car()).lapTime();
    }

    Optional<RaceResult.LineError> lineError(int car) {
        return Optional.of(lineErrors.get(car))
                .filter(errors -> errors.getCount() > 0)
                .map(errors -> new RaceResult.LineError(
                        RaceResult.rounded(errors.getAverage()), RaceResult.rounded(errors.getMax())));
    }

    /** Square to the line, which crosses the road frame at an angle. */
    private double distanceFromLine(int car) {
        var place = simulation.truth(car).place();
        var line = lines.get(car);
        return Math.abs(
                (place.d() - line.offset(place.s())) * Math.cos(line.heading(place.s()) - track.heading(place.s())));
    }
}
