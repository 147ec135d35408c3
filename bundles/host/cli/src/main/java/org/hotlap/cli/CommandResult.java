package org.hotlap.cli;

/**
 * A command's result, as JSON and as text.
 *
 * @param json a record or map, printed for {@code --json}; record components are written in snake case
 * @param text printed otherwise
 * @param passed false if an expectation failed or a comparison found a difference
 */
public record CommandResult(Object json, String text, boolean passed) {
    /** An outcome with nothing to fail. */
    public CommandResult(Object json, String text) {
        this(json, text, true);
    }
}
