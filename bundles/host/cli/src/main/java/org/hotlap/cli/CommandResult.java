package org.hotlap.cli;

import java.util.List;

/**
 * A command's result, as JSON and as text.
 *
 * @param json a record or map, printed for {@code --json}; record components are written in snake case
 * @param text printed otherwise
 * @param passed false if an expectation failed or a comparison found a difference
 * @param failures why each output that could not be written is missing
 */
public record CommandResult(Object json, String text, boolean passed, List<String> failures) {
    public CommandResult(Object json, String text, boolean passed) {
        this(json, text, passed, List.of());
    }

    /** The result is still printed, with these failures, and the exit status is that of bad input. */
    public CommandResult withFailures(List<String> causes) {
        return new CommandResult(json, text, passed, List.copyOf(causes));
    }

    /** An outcome with nothing to fail. */
    public CommandResult(Object json, String text) {
        this(json, text, true);
    }
}
