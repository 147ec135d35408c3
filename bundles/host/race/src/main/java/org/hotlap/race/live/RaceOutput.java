package org.hotlap.race.live;

import org.hotlap.catalogue.Lease;
import org.hotlap.race.RaceListener;
import org.hotlap.race.RaceResult;

/** A listener that produces a file, a page or a line on the terminal. */
public interface RaceOutput extends RaceListener, Lease {
    /** The race has ended, or been interrupted. Without this call, closing discards what is not worth having in part. */
    default void finish(RaceResult result) {}
}
