package org.hotlap.campaign.internal.workers;

import java.util.Optional;
import java.util.stream.Stream;

/** A line from a worker process. Its mark tells it from whatever native code prints. */
public record WorkerReply(Kind kind, String text) {
    private static final String MARK = "hotlap:";

    /** What a worker has to say. */
    public enum Kind {
        /** It can take a race. */
        READY,
        /** The race has moved on. */
        PROGRESS,
        /** The text is the race's result, as JSON. */
        RESULT,
        /** The text says why there is no result. */
        FAILURE
    }

    public WorkerReply {
        text = text.replace('\n', ' ').replace('\r', ' ');
    }

    /** The reply on a line, if it is one. */
    public static Optional<WorkerReply> parse(String line) {
        return Stream.of(Kind.values())
                .filter(kind -> line.startsWith(prefix(kind)))
                .findFirst()
                .map(kind -> new WorkerReply(kind, line.substring(prefix(kind).length())));
    }

    public String line() {
        return prefix(kind) + text;
    }

    private static String prefix(Kind kind) {
        return MARK + kind + " ";
    }
}
