package org.hotlap.cli;

/**
 * What a command has to say.
 *
 * @param json a record or map, printed for {@code --json}; record components are written in snake case
 * @param text printed otherwise
 * @param passed false if an expectation failed or a comparison found a difference
 */
public record Outcome(Object json, String text, boolean passed) {
    /** An outcome with nothing to fail. */
    public Outcome(Object json, String text) {
        this(json, text, true);
    }
}
