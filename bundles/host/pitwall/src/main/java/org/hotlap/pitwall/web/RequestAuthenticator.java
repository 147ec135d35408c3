package org.hotlap.pitwall.web;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** Decides which requests come from the page that this server gave out. */
final class RequestAuthenticator {
    private static final int REMEMBERED_COMMANDS = 100_000;

    private final String token;
    private final Set<String> commands = new LinkedHashSet<>();

    RequestAuthenticator(String token) {
        this.token = token;
    }

    /** Refuses a name that is not this machine's, by which another site could reach the server, and another site's page. */
    void checkOrigin(Headers headers) throws HttpError {
        String host = Objects.requireNonNullElse(headers.getFirst("Host"), "");
        if (!host.matches("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?")) {
            throw new HttpError(HttpError.FORBIDDEN, "The pit wall answers only at 127.0.0.1 or localhost.");
        }
        String origin = headers.getFirst("Origin");
        if (origin != null && !origin.equals("http://" + host)) {
            throw new HttpError(HttpError.FORBIDDEN, "The pit wall answers only its own page.");
        }
    }

    void checkToken(Headers headers) throws HttpError {
        String given = Objects.requireNonNullElse(headers.getFirst("Authorization"), "");
        if (!MessageDigest.isEqual(
                ("Bearer " + token).getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new HttpError(
                    HttpError.UNAUTHORIZED,
                    "The token is missing or wrong. Open the whole address that Hotlap printed.");
        }
    }

    /** A command names its origin, and has an id that has not been used. */
    synchronized void checkCommand(Headers headers) throws HttpError {
        String id = Objects.requireNonNullElse(headers.getFirst("Idempotency-Key"), "");
        if (headers.getFirst("Origin") == null || !id.matches("[\\w-]{1,64}")) {
            throw new HttpError(HttpError.FORBIDDEN, "A command needs the headers Origin and Idempotency-Key.");
        }
        if (!commands.add(id)) {
            throw new HttpError(HttpError.CONFLICT, "This command has been given before.");
        }
        if (commands.size() > REMEMBERED_COMMANDS) {
            commands.remove(commands.iterator().next());
        }
    }
}
