package org.hotlap.track.internal.pits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hotlap.api.road.PitLane;
import org.hotlap.api.road.Track;
import org.hotlap.car.Maths;
import org.hotlap.files.Node;

/** Lays out pit lanes: the usual one between an entry and an exit, or a team's own from the key {@code pit_lane}. */
public final class PitLanes {
    private static final List<String> KEYS =
            List.of("file", "entry_s_m", "exit_s_m", "side", "d_m", "speed_limit_mps", "zones", "boxes_s_m");

    /** 40 mph. */
    private static final double USUAL_LIMIT = 17.88;

    private static final double LOWEST_LIMIT = 2;
    private static final double HIGHEST_LIMIT = 40;

    /** From the track's widest edge to the lane's middle, in metres: as a rule, at least and at most. */
    private static final double USUAL_APART = 5.5;

    static final double LEAST_APART = 4.5;
    private static final double MOST_APART = 25;

    /** What a car needs to turn into its box, and out, between parked neighbours; and from a taper. In metres. */
    private static final double BOX_PITCH = 20;

    private static final double BOX_MARGIN = 30;

    private static final double SHORTEST = 200;

    /** The paving may reach this part of the way to the centre of a turn. */
    static final double DEEPEST_INSIDE = 0.5;

    private static final int MOST_ZONES = 20;

    private final Track track;
    private final PitLaneExtent extent;

    private PitLanes(Track track, PitLaneExtent extent) {
        this.track = track;
        this.extent = extent;
    }

    /** With one speed zone, and as many boxes as fit. The side is 1 for the left and −1 for the right. */
    public static PitLane usual(Track track, double entry, double exit, int side) {
        var layout = new PitLanes(track, new PitLaneExtent(track.wrap(entry), track.wrap(exit - entry), side));
        return new OffsetPitLane(
                track,
                layout.extent,
                layout.parallel(side * (layout.widest() + USUAL_APART)),
                List.of(layout.wholeZone(USUAL_LIMIT)),
                layout.everyBox());
    }

    /** None for {@code false}. */
    public static Optional<PitLane> read(Node node, Track track, Path folder, Consumer<String> notes) {
        if (!node.isMapping()) {
            if (node.flag()) {
                throw node.error(
                        "describe the pit lane with a file, or with entry_s_m, exit_s_m and side, or write false for none.");
            }
            return Optional.empty();
        }
        if (node.find("file").isPresent()) {
            node.allowOnly("file", "speed_limit_mps", "zones", "boxes_s_m");
            var name = node.get("file");
            var survey = name.blaming(
                    () -> new PitLaneSurvey(folder.resolve(name.text().strip()), track, notes));
            if (survey.extent().length() < SHORTEST || survey.extent().length() > track.length() / 2) {
                throw name.error(
                        "this pit lane is " + Math.round(survey.extent().length()) + " m long. It needs from "
                                + (int) SHORTEST + " m to half a lap.");
            }
            return Optional.of(new PitLanes(track, survey.extent()).withZonesAndBoxes(node, survey::middle));
        }
        node.allowOnly(KEYS);
        double entry = place(node.get("entry_s_m"), track);
        double length = track.wrap(place(node.get("exit_s_m"), track) - entry);
        if (length < SHORTEST || length > track.length() / 2) {
            throw node.get("exit_s_m")
                    .error("this makes the pit lane " + Math.round(length) + " m long. It needs from " + (int) SHORTEST
                            + " m to half a lap; entry and exit count in the direction of travel.");
        }
        int side = node.get("side").oneOf(List.of(1, -1), sign -> sign > 0 ? "left" : "right");
        return Optional.of(new PitLanes(track, new PitLaneExtent(entry, length, side)).read(node));
    }

    private PitLane read(Node node) {
        double d = node.find("d_m").map(this::offset).orElse(extent.side() * (widest() + USUAL_APART));
        double reach = d + extent.side() * OffsetPitLane.PAVING;
        if (extent.betweenTapers().anyMatch(s -> track.curvature(s) * reach > DEEPEST_INSIDE)) {
            throw node.error("the pit lane runs inside a turn that is too tight for it. Move its entry or exit.");
        }
        return withZonesAndBoxes(node, parallel(d));
    }

    /** The middle of a lane at a steady d. Each taper starts from the width at its own end, so that a ragged edge does not bend it. */
    private DoubleUnaryOperator parallel(double d) {
        return along -> {
            double end = along < extent.length() / 2 ? extent.entry() : extent.entry() + extent.length();
            double onTrack = extent.side() * (track.width(end, extent.side()) - OffsetPitLane.INSIDE_EDGE);
            return onTrack
                    + (d - onTrack) * Maths.smoothStep(Math.min(along, extent.length() - along) / extent.taperIn());
        };
    }

    /** With the speed zones and boxes that the keys give. */
    private PitLane withZonesAndBoxes(Node node, DoubleUnaryOperator middle) {
        var zones = new ArrayList<>(List.of(
                wholeZone(node.find("speed_limit_mps").map(PitLanes::speedLimit).orElse(USUAL_LIMIT))));
        node.find("zones").ifPresent(list -> zones.addAll(zones(list)));
        return new OffsetPitLane(
                track,
                extent,
                middle,
                zones,
                node.find("boxes_s_m").map(this::boxes).orElseGet(this::everyBox));
    }

    private double offset(Node node) {
        double near = extent.side() * Math.ceil(10 * (widest() + LEAST_APART)) / 10;
        double far = extent.side() * Math.floor(widest() + MOST_APART);
        return node.number(Math.min(near, far), Math.max(near, far));
    }

    private List<OffsetPitLane.Zone> zones(Node list) {
        if (list.items().size() > MOST_ZONES) {
            throw list.error("past the limit of " + MOST_ZONES + " zones.");
        }
        return list.items().stream().map(this::zone).toList();
    }

    private OffsetPitLane.Zone zone(Node node) {
        node.allowOnly("from_s_m", "to_s_m", "speed_limit_mps");
        double from = within(node.get("from_s_m"), 0, extent.length());
        double to = within(node.get("to_s_m"), from, extent.length());
        return new OffsetPitLane.Zone(from, to, speedLimit(node.get("speed_limit_mps")));
    }

    private List<Double> boxes(Node list) {
        var boxes = new ArrayList<Double>();
        for (var item : list.items()) {
            double along = within(item, firstBox(), lastBox());
            if (boxes.stream().anyMatch(other -> Math.abs(other - along) < BOX_PITCH - 1e-6)) {
                throw item.error("boxes have to be " + (int) BOX_PITCH + " m apart, for a car to turn in between two.");
            }
            boxes.add(along);
        }
        return boxes;
    }

    /** An s as metres past the entry, between two such. */
    private double within(Node node, double least, double most) {
        double along = track.wrap(place(node, track) - extent.entry());
        if (along < least - 1e-6 || along > most + 1e-6) {
            throw node.error("this has to lie between s = " + (long) Math.ceil(track.wrap(extent.entry() + least))
                    + " m and " + (long) track.wrap(extent.entry() + most) + " m.");
        }
        return along;
    }

    private double widest() {
        return extent.betweenTapers()
                .map(s -> track.width(s, extent.side()))
                .max()
                .orElseThrow();
    }

    private OffsetPitLane.Zone wholeZone(double speedLimit) {
        return new OffsetPitLane.Zone(extent.taperIn(), extent.length() - extent.taperOut(), speedLimit);
    }

    private List<Double> everyBox() {
        return DoubleStream.iterate(lastBox(), along -> along >= firstBox(), along -> along - BOX_PITCH)
                .boxed()
                .toList();
    }

    private double firstBox() {
        return extent.taperIn() + BOX_MARGIN;
    }

    private double lastBox() {
        return extent.length() - (extent.taperOut() + BOX_MARGIN);
    }

    private static double place(Node node, Track track) {
        return track.wrap(node.number(0, Math.ceil(track.length())));
    }

    private static double speedLimit(Node node) {
        return node.number(LOWEST_LIMIT, HIGHEST_LIMIT);
    }
}
