package org.hotlap.pitwall.telemetry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.Track;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.pitwall.telemetry.TelemetryMessage.Group;
import org.hotlap.profile.Profile;
import org.hotlap.track.laps.Corner;
import org.jspecify.annotations.Nullable;

/**
 * What does not change during a run. The track's outline follows in pieces.
 *
 * @param pitSide 1 if the pit lane is to the left, −1 if to the right, and 0 if there is none
 * @param strategies those that can be swapped in, by slot
 */
record TrackTelemetry(
        String track,
        double lengthM,
        int laps,
        int pieces,
        int pitSide,
        List<Starter> cars,
        Map<String, List<String>> strategies) {
    private static final double STATION_SPACING_M = 3;
    private static final int STATIONS_PER_PIECE = 80;

    record Starter(
            String name,
            double lengthM,
            double widthM,
            @Nullable Double ceilingMps) {}

    /** A stretch of the edges, of the race line, and of the far edge of the pit lane where there is one. */
    record Piece(long[] left, long[] right, long[] line, long[] pits) {}

    /** A corner's share of the lap and its bend, with a place outside the bend for its name, and the yaw that points further out. */
    record NamedCorner(
            String name, double from, double entry, double exit, double to, double x, double y, double outward) {
        static NamedCorner of(Corner corner, Track track) {
            int outside = corner.angle() > 0 ? -1 : 1;
            var label = track.toWorld(corner.apex(), outside * track.width(corner.apex(), outside));
            return new NamedCorner(
                    corner.name(),
                    Math.floor(corner.from()),
                    Math.rint(corner.entry()),
                    Math.rint(corner.exit()),
                    Math.floor(corner.to()),
                    Math.rint(label.x()),
                    Math.rint(label.y()),
                    TelemetryMessage.rounded(track.heading(corner.apex()) + outside * Math.PI / 2, 1));
        }
    }

    static List<TelemetryMessage> messages(Profile profile, Catalogue catalogue) {
        var track = profile.course().track();
        var line = profile.course().line(profile.cars().get(0).believed());
        int pieces = (int) Math.ceil(track.length() / STATION_SPACING_M / STATIONS_PER_PIECE);
        int side = pitSide(track);
        var messages = new ArrayList<TelemetryMessage>();
        messages.add(new TelemetryMessage(
                Group.SETUP, "venue", TelemetryMessage.ALL, 0, () -> of(profile, pieces, catalogue)));
        for (var corner : profile.course().corners().all()) {
            messages.add(new TelemetryMessage(
                    Group.SETUP,
                    "corner:" + corner.number(),
                    TelemetryMessage.ALL,
                    0,
                    () -> NamedCorner.of(corner, track)));
        }
        for (int i = 0; i < pieces; i++) {
            double from = i * track.length() / pieces;
            double[] stations = IntStream.rangeClosed(0, STATIONS_PER_PIECE)
                    .mapToDouble(station -> from + station * track.length() / pieces / STATIONS_PER_PIECE)
                    .toArray();
            boolean isPaved = DoubleStream.of(stations).anyMatch(s -> track.pavedWidth(s, side) > track.width(s, side));
            Function<DoubleUnaryOperator, long[]> along = offset -> Polylines.steps(
                    DoubleStream.of(stations)
                            .mapToObj(s -> track.toWorld(s, offset.applyAsDouble(s)))
                            .toList(),
                    stations.length);
            messages.add(new TelemetryMessage(
                    Group.SETUP,
                    "piece:" + i,
                    TelemetryMessage.ALL,
                    0,
                    () -> new Piece(
                            along.apply(track::leftWidth),
                            along.apply(s -> -track.rightWidth(s)),
                            along.apply(line::offset),
                            isPaved ? along.apply(s -> side * track.pavedWidth(s, side)) : new long[0])));
        }
        return messages;
    }

    private static TrackTelemetry of(Profile profile, int pieces, Catalogue catalogue) {
        var track = profile.course().track();
        var cars = profile.cars().stream()
                .map(entry -> new Starter(
                        entry.name(),
                        entry.believed().body().length(),
                        entry.believed().body().width(),
                        Double.isFinite(entry.speedCeiling()) ? entry.speedCeiling() : null))
                .toList();
        var strategies = catalogue.descriptors().stream()
                .collect(Collectors.groupingBy(
                        descriptor -> descriptor.slot().word(),
                        Collectors.mapping(StrategyDescriptor::name, Collectors.toList())));
        return new TrackTelemetry(
                track.name(),
                TelemetryMessage.rounded(track.length(), 1),
                profile.laps(),
                pieces,
                pitSide(track),
                cars,
                strategies);
    }

    private static int pitSide(Track track) {
        return track.pitLane().map(PitLane::side).orElse(0);
    }
}
