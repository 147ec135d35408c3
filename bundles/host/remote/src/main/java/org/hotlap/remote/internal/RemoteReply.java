package org.hotlap.remote.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a running process answers.
 *
 * @param error why the request was refused; then nothing else counts
 */
record RemoteReply(
        Object json, String text, boolean passed, @Nullable String error) {
    static RemoteReply refusing(String error) {
        return new RemoteReply(Map.of(), "", false, error);
    }
}
