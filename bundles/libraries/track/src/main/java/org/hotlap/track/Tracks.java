package org.hotlap.track;

import java.util.Locale;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.files.Spelling;
import org.hotlap.track.internal.builtin.BuiltInTracks;

/** Loads tracks. */
public final class Tracks {
    private Tracks() {}

    /** The track of a built-in name. */
    public static Track load(String spec) {
        String name = spec.strip().toLowerCase(Locale.ROOT);
        if (!BuiltInTracks.NAMES.contains(name)) {
            throw new BadInputException(
                    spec + ": no such track. " + Spelling.advice(name, "Built in", BuiltInTracks.NAMES));
        }
        return BuiltInTracks.named(name);
    }
}
