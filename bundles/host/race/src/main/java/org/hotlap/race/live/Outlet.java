package org.hotlap.race.live;

import org.hotlap.catalogue.Lease;
import org.hotlap.race.RaceResult;
import org.hotlap.race.Spectator;

/** A spectator that makes something of a race: a file, a page, a line on the terminal. */
public interface Outlet extends Spectator, Lease {
    /** The race has run to its end. Without this call, closing discards what is not worth having in part. */
    default void finish(RaceResult result) {}
}
