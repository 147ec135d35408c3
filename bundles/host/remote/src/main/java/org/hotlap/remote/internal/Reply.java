package org.hotlap.remote.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a running process answers.
 *
 * @param error why the request was refused; then nothing else counts
 */
record Reply(
        Object json, String text, boolean passed, @Nullable String error) {
    static Reply refusing(String error) {
        return new Reply(Map.of(), "", false, error);
    }
}
