package org.hotlap.slots;

import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.catalogue.StrategyProcessException;
import org.hotlap.safety.checks.Rejection;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.schedule.Job;
import org.jspecify.annotations.Nullable;

/**
 * Why a call gave nothing usable: it threw or hung, or its answer was rejected.
 *
 * @param cause the rest of a sentence that begins with the strategy's name
 * @param tolerated how many such answers in a row are used all the same
 */
record CallFailure(Answer.Verdict verdict, String cause, int tolerated) {
    private static final int LONGEST_CAUSE = 300;

    /** Of a call that gave no result. */
    static CallFailure of(Job<?> job) {
        var thrown = job.thrown();
        if (job.hung()) {
            return new CallFailure(Answer.Verdict.HUNG, "hung", 0);
        }
        return thrown != null ? threw(thrown) : new CallFailure(Answer.Verdict.INVALID, "returned null", 0);
    }

    static @Nullable CallFailure of(@Nullable Rejection rejection) {
        return rejection == null
                ? null
                : new CallFailure(
                        rejection.invalid() ? Answer.Verdict.INVALID : Answer.Verdict.IMPLAUSIBLE,
                        rejection.cause(),
                        rejection.tolerated());
    }

    private static CallFailure threw(Throwable thrown) {
        boolean forUsers = thrown instanceof BadInputException || thrown instanceof MissingLibraryException;
        String told = forUsers ? "said: " + thrown.getMessage() : "threw " + thrown;
        String cause = (thrown instanceof StrategyProcessException ? String.valueOf(thrown.getMessage()) : told)
                .replaceAll("\\s+", " ");
        return new CallFailure(Answer.Verdict.THREW, cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)), 0);
    }
}
