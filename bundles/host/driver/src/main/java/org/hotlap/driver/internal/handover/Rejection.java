package org.hotlap.driver.internal.handover;

import java.util.Locale;
import org.hotlap.api.BadInputException;
import org.hotlap.api.MissingLibraryException;
import org.hotlap.driver.internal.schedule.Job;
import org.hotlap.driver.journal.Answer;

/**
 * Why an answer is not used.
 *
 * @param cause the rest of a sentence that begins with the strategy's name
 * @param tolerated how many such answers in a row are used all the same
 */
public record Rejection(Answer.Verdict verdict, String cause, int tolerated) {
    private static final int LONGEST_CAUSE = 300;

    static final Rejection HUNG = new Rejection(Answer.Verdict.HUNG, "hung");

    private Rejection(Answer.Verdict verdict, String cause) {
        this(verdict, cause, 0);
    }

    /** The same, but only once it has been so for more than this many answers in a row. */
    public Rejection after(int answers) {
        return new Rejection(verdict, cause, answers);
    }

    /** For an answer that no working strategy gives. */
    public static Rejection invalid(String cause) {
        return new Rejection(Answer.Verdict.INVALID, cause);
    }

    /** For an answer that is well formed, but cannot be right. */
    public static Rejection implausible(String format, Object... values) {
        return new Rejection(Answer.Verdict.IMPLAUSIBLE, String.format(Locale.ROOT, format, values));
    }

    static Rejection threw(Throwable thrown) {
        boolean forUsers = thrown instanceof BadInputException || thrown instanceof MissingLibraryException;
        String cause = forUsers ? "said: " + thrown.getMessage() : "threw " + thrown;
        cause = cause.replaceAll("\\s+", " ");
        return new Rejection(Answer.Verdict.THREW, cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)));
    }

    /** What became of a call that gave no result. */
    static Rejection to(Job<?> job) {
        var thrown = job.thrown();
        return job.hung() ? HUNG : thrown != null ? threw(thrown) : invalid("returned null");
    }
}
