package org.hotlap.recorder.internal.writing;

import java.util.List;
import org.hotlap.catalogue.Slot;
import org.hotlap.slots.journal.Answer;

/** The calls to strategies that ended in one tick. */
record Calls(List<Call> calls) {
    /** As {@link Answer}, without the values. */
    record Call(
            Slot slot,
            String strategy,
            Answer.Role role,
            long sequence,
            long askedAt,
            Answer.Consumed consumed,
            Answer.Verdict verdict,
            int microseconds) {

        static Call of(Answer a) {
            return new Call(
                    a.slot(), a.strategy(), a.role(), a.sequence(), a.askedAt(), a.consumed(), a.verdict(), (int)
                            (a.nanos() / 1000));
        }
    }
}
