package org.hotlap.race.internal;

import com.fasterxml.jackson.databind.JsonNode;
import org.hotlap.race.RaceResult;

/**
 * How a race compares with the earlier run that it repeats.
 *
 * @param digest of the earlier run
 * @param expectedSame whether both runs are whole and reproducible, and no option changed the race
 */
record Rerun(String digest, boolean same, boolean expectedSame) {
    static Rerun of(JsonNode earlier, RaceResult now, boolean unchanged) {
        String digest = earlier.path("digest").asText();
        return new Rerun(
                digest,
                digest.equals(now.digest()),
                unchanged
                        && !now.interrupted()
                        && !earlier.path("interrupted").asBoolean()
                        && now.reproducible()
                        && earlier.path("reproducible").asBoolean());
    }

    boolean passed() {
        return same || !expectedSame;
    }

    String text() {
        if (same) {
            return "The digest is that of the earlier run.";
        }
        return "The earlier run had the digest " + digest
                + (expectedSame
                        ? ". A file, a bundle, Hotlap itself, the JDK or the type of CPU is not what it was."
                        : ". That is to be expected after an option that changes the race, or of a run that was interrupted or is not reproducible.");
    }
}
