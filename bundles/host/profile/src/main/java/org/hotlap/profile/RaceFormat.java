package org.hotlap.profile;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.sim.competition.PassingCompetition;
import org.hotlap.vehicle.RacingRules;

/**
 * The format of the event.
 *
 * @param roundSpeeds of the passing competition, in m/s; otherwise empty
 * @param racing the right of way
 */
public record RaceFormat(Kind kind, List<Double> roundSpeeds, RacingRules racing) {
    static final RaceFormat RACE = new RaceFormat(Kind.RACE, List.of(), RacingRules.USUAL);

    private static final String SPEEDS = "round_speeds_mph";
    private static final double SLOWEST_MPH = 20;
    private static final double FASTEST_MPH = 300;
    private static final int MOST_ROUNDS = 100;

    /** A track that turns further than this against its lap's direction is no oval. */
    private static final double MOST_COUNTER_TURN_DEG = 20;

    /** What decides who wins. */
    public enum Kind {
        /** The first over the line. */
        RACE,
        /** The quickest lap. */
        TIME_TRIAL,
        /** Two cars take turns to pass each other, at rising speeds. */
        PASSING
    }

    /** Reads a keyword, or {@code use} with the rounds' speeds or the rules of racing. */
    static RaceFormat read(Node rules, int cars, Track track) {
        if (rules.isMapping()) {
            rules.allowOnly(Stream.concat(Stream.of("use", SPEEDS), RacingRulesReader.KEYS.stream())
                    .toList());
        }
        var kind = (rules.isMapping() ? rules.find("use") : Optional.of(rules))
                .map(word -> KeyScope.keyword(word, Kind.class))
                .orElse(Kind.RACE);
        var speeds = rules.isMapping() ? rules.find(SPEEDS) : Optional.<Node>empty();
        if (kind != Kind.PASSING) {
            if (speeds.isPresent()) {
                throw speeds.get().error("only the passing competition has rounds. Remove this key.");
            }
            return new RaceFormat(
                    kind, List.of(), rules.isMapping() ? RacingRulesReader.read(rules, track) : RacingRules.USUAL);
        }
        for (String key : rules.isMapping() ? RacingRulesReader.KEYS : List.<String>of()) {
            if (rules.find(key).isPresent()) {
                throw rules.get(key).error("in the passing competition the roles say who gives way. Remove this key.");
            }
        }
        if (cars != 2) {
            throw rules.error("the passing competition is between two cars, and there "
                    + (cars == 1 ? "is 1" : "are " + cars) + ". List two under cars.");
        }
        return new RaceFormat(
                kind, speeds.map(RaceFormat::speeds).orElse(PassingCompetition.ROUND_SPEEDS), RacingRules.USUAL);
    }

    /** The passing competition's lanes are the inside and the outside, which only an oval keeps on one side each. */
    void requireSuited(Track track, Node rules) {
        if (kind != Kind.PASSING) {
            return;
        }
        double[] turns = IntStream.range(0, (int) track.length())
                .mapToDouble(s -> Math.toDegrees(track.curvature(s)))
                .toArray();
        double direction = DoubleStream.of(turns).sum() >= 0 ? 1 : -1;
        double against = 0;
        for (int s = 0; s < turns.length; s++) {
            against = Math.max(0, against - direction * turns[s]);
            if (against > MOST_COUNTER_TURN_DEG) {
                throw rules.error(
                        "the passing competition needs an oval: its defender keeps to the inside at a steady speed, and "
                                + track.name() + " turns the other way at s = " + s
                                + " m. Use an oval, or the rules race or time-trial.");
            }
        }
    }

    /** The rules of racing that the stewards apply. The passing competition has judges of its own. */
    public Optional<RacingRules> judged() {
        return kind == Kind.PASSING ? Optional.empty() : Optional.of(racing);
    }

    /** The laps where a profile gives none. A passing competition ends by itself, sooner. */
    int laps(int usual) {
        return kind == Kind.PASSING ? PassingCompetition.mostLaps(roundSpeeds.size()) : usual;
    }

    private static List<Double> speeds(Node list) {
        if (list.items().isEmpty() || list.items().size() > MOST_ROUNDS) {
            throw list.error("give from 1 to " + MOST_ROUNDS + " speeds, such as [80, 100].");
        }
        return list.items().stream()
                .map(mph -> mph.number(SLOWEST_MPH, FASTEST_MPH) * PassingCompetition.MPH)
                .toList();
    }
}
