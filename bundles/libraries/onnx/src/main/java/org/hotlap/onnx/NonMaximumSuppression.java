package org.hotlap.onnx;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;

/** Non-maximum suppression: a network proposes each object many times, and only its best proposal is kept. */
public final class NonMaximumSuppression {
    /** These bound the time that a model which fires everywhere can take. */
    private static final int MOST_CONSIDERED = 4096;

    private static final int MOST_KEPT = 300;

    private NonMaximumSuppression() {}

    /** The proposals that are not the same object as a better one, best first. */
    public static <T> List<T> best(List<T> proposals, ToDoubleFunction<T> score, BiPredicate<T, T> same) {
        var ranked = proposals.stream()
                .sorted(Comparator.comparingDouble(score).reversed())
                .limit(MOST_CONSIDERED)
                .toList();
        var kept = new ArrayList<T>();
        for (var proposal : ranked) {
            if (kept.size() < MOST_KEPT && kept.stream().noneMatch(better -> same.test(better, proposal))) {
                kept.add(proposal);
            }
        }
        return kept;
    }
}
