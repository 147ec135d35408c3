package org.hotlap.pitwall.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Lease;
import org.hotlap.cli.Json;
import org.hotlap.debrief.DebriefPage;
import org.hotlap.pitwall.radio.RadioOrder;
import org.hotlap.pitwall.radio.SharedKey;

/** Serves the page and its feed, to this machine alone. */
public final class PitWall implements Lease {

    private static final int HIGHEST_PORT = 65_535;
    private static final int OK = 200;
    private static final int MAX_COMMAND_BYTES = 32_768;
    private static final String JSON = "application/json";
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

    private final PageFeed feed;
    private final HttpServer server;
    private final String token = SharedKey.random().text();
    private final RequestAuthenticator authenticator = new RequestAuthenticator(token);

    /** A thread for each request, so that a stalled one cannot delay a stop. */
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Starts serving, on any free port if that is 0. The feed is closed with the server. */
    public PitWall(PageFeed feed, int port) {
        this.feed = feed;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            feed.close();
            throw new BadInputException(
                    "--port: " + port + " cannot be used: " + e.getMessage() + ". Choose another, up to " + HIGHEST_PORT
                            + ".",
                    e);
        }
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    /** The token is in the fragment, which a browser sends to nobody. */
    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/#" + token;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        feed.close();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            try {
                route(exchange);
            } catch (HttpError e) {
                reply(exchange, e.status, Json.write(Map.of("error", String.valueOf(e.getMessage()))));
            } catch (BadInputException e) {
                reply(exchange, HttpError.BAD_REQUEST, Json.write(Map.of("error", String.valueOf(e.getMessage()))));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException, HttpError, InterruptedException {
        var headers = exchange.getRequestHeaders();
        authenticator.checkOrigin(headers);
        String request =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
        if (request.equals("GET /feed")) {
            authenticator.checkToken(headers);
            reply(exchange, OK, feed.answer(query(exchange)));
        } else if (request.equals("POST /command")) {
            authenticator.checkToken(headers);
            authenticator.checkCommand(headers);
            reply(exchange, OK, Json.write(feed.order(order(exchange))));
        } else {
            serveFile(exchange, request.equals("GET /") ? "index.html" : request.replaceFirst("^GET /", ""));
        }
    }

    private static Map<String, String> query(HttpExchange exchange) {
        return Stream.of(Objects.requireNonNullElse(exchange.getRequestURI().getQuery(), "")
                        .split("&", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, second) -> first));
    }

    private static RadioOrder order(HttpExchange exchange) throws HttpError {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(
                            exchange.getRequestBody().readNBytes(MAX_COMMAND_BYTES), RadioOrder.class))
                    .orElseThrow(IOException::new);
        } catch (IOException e) {
            throw new HttpError(HttpError.BAD_REQUEST, "A command is JSON with a car and an action.");
        }
    }

    private static void serveFile(HttpExchange exchange, String name) throws IOException, HttpError {
        String type = name.matches("[A-Za-z]+(\\.[a-z]+)+") ? TYPES.get(name.replaceFirst(".*\\.", "")) : null;
        var missing = new HttpError(HttpError.NOT_FOUND, "There is no such page.");
        if (type == null) {
            throw missing;
        }
        try (var own = PitWall.class.getResourceAsStream("/page/" + name)) {
            var shared = DebriefPage.file(name);
            send(
                    exchange,
                    OK,
                    type,
                    shared.isPresent() || own == null ? shared.orElseThrow(() -> missing) : own.readAllBytes());
        }
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        send(exchange, status, JSON, json.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        var headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set(
                "Content-Security-Policy",
                "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'");
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
