package org.hotlap.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private record Letter(double time, char letter) {}

    private static Timeline<Letter, String> spelling(double memory) {
        return new Timeline<>(
                "", memory, Letter::time, Comparator.comparing(Letter::letter), (word, next) -> word + next.letter());
    }

    @Property(seed = "1", tries = 100)
    void anyOrderOfArrivalGivesTheSameEstimate(@ForAll Random random) {
        var letters = new ArrayList<Letter>();
        "aabcdefgh".chars().forEach(c -> letters.add(new Letter(Math.floorDiv(letters.size(), 2) * 0.1, (char) c)));
        Collections.shuffle(letters, random);
        var timeline = spelling(1);
        for (var letter : letters) {
            timeline.add(letter);
            if (random.nextBoolean()) {
                timeline.estimate(0.5);
            }
        }
        assertThat(timeline.estimate(0.5)).isEqualTo("aabcdefgh");
    }

    @Test
    void anEarlierEstimateKnowsOnlyTheMeasurementsUpToThen() {
        var timeline = spelling(1);
        timeline.add(new Letter(0.1, 'a'));
        timeline.add(new Letter(0.5, 'c'));
        timeline.estimate(0.5);
        timeline.add(new Letter(0.3, 'b'));
        assertThat(timeline.upTo(0.3)).isEqualTo("ab");
        assertThat(timeline.estimate(0.6)).isEqualTo("abc");
    }

    @Test
    void whatIsOlderThanTheMemoryOrHasNoTimeIsPassedOver() {
        var timeline = spelling(0.5);
        timeline.add(new Letter(0.1, 'a'));
        timeline.add(new Letter(0.9, 'd'));
        timeline.estimate(1);
        timeline.add(new Letter(0.4, 'b'));
        timeline.add(new Letter(Double.NaN, 'x'));
        timeline.add(new Letter(0.6, 'c'));
        assertThat(timeline.estimate(1)).isEqualTo("acd");
    }
}
