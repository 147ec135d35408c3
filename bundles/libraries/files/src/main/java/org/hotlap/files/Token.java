package org.hotlap.files;

import org.hotlap.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One step through a YAML or JSON document.
 *
 * @param text of a scalar, which is empty for a null
 * @param anchor the name by which a later alias may repeat the value that starts here, or the name in an alias
 */
record Token(Kind kind, String text, int line, @Nullable String anchor) {
    enum Kind {
        MAPPING,
        LIST,
        /** Of a mapping or a list. */
        END,
        SCALAR,
        ALIAS,
        END_OF_FILE
    }

    static BadInputException invalid(String place, String language, String problem, Exception cause) {
        return new BadInputException(
                place + ": not valid " + language + ": "
                        + problem.lines().findFirst().orElse("")
                        + ". Check the indentation, quotes and brackets there.",
                cause);
    }
}
