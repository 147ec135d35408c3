package org.hotlap.race.live;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.driver.Driver;
import org.hotlap.files.Node;
import org.hotlap.pitwall.radio.CarRadio;
import org.hotlap.pitwall.radio.OrderHandler;
import org.hotlap.pitwall.radio.RadioEndpoint;
import org.hotlap.pitwall.web.LiveFeed;
import org.hotlap.pitwall.web.PitWall;
import org.hotlap.profile.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that connect a run in real time to a pit wall. */
public final class RadioOptions {
    private static final double USUAL_KBPS_PER_CAR = 256;
    private static final double LEAST_KBPS = 32;
    private static final double MOST_KBPS = 1e6;

    @Option(names = "--watch", description = "Run in real time, and serve the pit wall.")
    private boolean watch;

    @Option(names = "--port", paramLabel = "N", description = "Of the pit wall's page (default: any that is free).")
    private int port;

    @Option(
            names = "--radio",
            paramLabel = "HOST:PORT",
            description = "Listen there for a pit wall on another machine.")
    private @Nullable String address;

    @Option(names = "--radio-key", paramLabel = "FILE", description = "The key that the pit wall has too.")
    private @Nullable Path key;

    @Option(
            names = "--radio-kbps",
            paramLabel = "N",
            description = "The telemetry's bandwidth (default: 256 for each car).")
    private @Nullable String bandwidth;

    public boolean needRealTime() {
        return watch || address != null || key != null || bandwidth != null;
    }

    /** Opens the radio for as long as the session lasts, and the pit wall if it is wanted. */
    public CarRadio open(Profile profile, List<Driver> drivers, Catalogue catalogue, Consumer<Lease> session) {
        var wanted = RadioEndpoint.of(address, key).orElseGet(RadioEndpoint::local);
        double kbps = bandwidth == null
                ? USUAL_KBPS_PER_CAR * drivers.size()
                : Node.of(bandwidth, "--radio-kbps").number(LEAST_KBPS, MOST_KBPS);
        var radio = new CarRadio(wanted.address(), wanted.key(), kbps, new OrderHandler(profile, drivers, catalogue));
        session.accept(radio::close);
        var endpoint = new RadioEndpoint(radio.address(), wanted.key());

        try {
            session.accept(endpoint.announce());
        } catch (BadInputException e) {
            System.err.println("\"hotlap pitwall\" cannot find this run: " + e.getMessage());
        }
        if (watch) {
            var feed = new LiveFeed(endpoint);
            var wall = new PitWall(feed, port);
            session.accept(() -> {
                if (radio.isOver()) {
                    feed.announceEnd();
                }
                wall.close();
            });
            System.err.println("The pit wall is at " + wall.address() + " until the run ends.");
        }
        return radio;
    }
}
