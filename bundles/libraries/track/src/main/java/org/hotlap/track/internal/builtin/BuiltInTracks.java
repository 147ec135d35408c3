package org.hotlap.track.internal.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hotlap.track.internal.builtin.TrackLayout.Section;
import org.hotlap.track.internal.frame.SplineTrack;
import org.hotlap.track.internal.pits.PitLanes;
import org.hotlap.track.survey.TrackOptions;

/** Three ovals from their published dimensions, and a road course of Hotlap's own. Metres and degrees throughout. */
public final class BuiltInTracks {
    public static final List<String> NAMES = List.of("ims", "lvms", "texas", "road");

    private static final double FOOT = 0.3048;
    private static final double MILE = 5280 * FOOT;

    private BuiltInTracks() {}

    /** The track of one of the {@link #NAMES}. */
    public static SplineTrack named(String name, TrackOptions options) {
        var layout = options.width().map(layout(name)::withWidth).orElse(layout(name));
        var track = (options.reverse() ? layout.reversed() : layout).build(name, options.origin());
        var pits = pits(name);
        return track.with(Optional.of(
                options.reverse()
                        ? PitLanes.usual(track, -pits.after, pits.before, -pits.side)
                        : PitLanes.usual(track, -pits.before, pits.after, pits.side)));
    }

    /** The metres from the pit entry to the line and on to the exit; the side is 1 on the left. */
    private record Pits(double before, double after, int side) {}

    /** Inside the front stretch. They are Hotlap's own, not surveys of the real ones. */
    private static Pits pits(String name) {
        return switch (name) {
            case "ims" -> new Pits(400, 400, 1);
            case "road" -> new Pits(370, 290, -1);
            default -> new Pits(340, 340, 1);
        };
    }

    static TrackLayout layout(String name) {
        return switch (name) {
            case "ims" -> indianapolis();
            case "lvms" -> lasVegas();
            case "texas" -> texas();
            case "road" -> road();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static TrackLayout indianapolis() {
        var half = new Section(1650 * FOOT, 0, 0, 50 * FOOT, 0);
        var chute = new Section(660 * FOOT, 0, 0, 50 * FOOT, 0);
        var turn = new Section(1320 * FOOT, 90, 9.2, 60 * FOOT, 0);
        return new TrackLayout(120, List.of(half, turn, chute, turn, half, half, turn, chute, turn, half));
    }

    /** A tri-oval. The bend in the front stretch is not published: it is the one that closes the lap. */
    private static TrackLayout lasVegas() {
        double front = 2275 * FOOT;
        double back = 1572 * FOOT;
        double bend = 46.003;
        double width = 15;
        var halfBend = new Section(front / 4, bend / 2, 9, width, 0);
        var straight = new Section(front / 4, 0, 9, width, 0);
        var turn = new Section((1.5 * MILE - front - back) / 2, 180 - bend / 2, 20, width, 0);
        var backStretch = new Section(back, 0, 9, width, 0);
        return new TrackLayout(120, List.of(halfBend, straight, turn, backStretch, turn, straight, halfBend));
    }

    /** A quad-oval. Each turn opens to twice its published radius at both ends, by as much as closes the lap. */
    private static TrackLayout texas() {
        double front = 2250 * FOOT;
        double back = 1330 * FOOT;
        double radius = 750 * FOOT;
        double width = 58 * FOOT;
        double opening = 63.029;
        double heart = (1.5 * MILE - front - back) / 2 - 2 * opening;
        double openingTurn = Math.toDegrees(opening / (2 * radius));
        double heartTurn = Math.toDegrees(heart / radius);
        var straight = new Section(front / 6, 0, 5, width, 0);
        var dogleg = new Section(front / 6, 180 - heartTurn - 2 * openingTurn, 5, width, 0);
        var sections = new ArrayList<>(List.of(straight, dogleg, straight));
        for (double banking : new double[] {20, 24}) {
            var end = new Section(opening, openingTurn, banking, width, 0);
            sections.addAll(List.of(end, new Section(heart, heartTurn, banking, width, 0), end));
            sections.add(new Section(back, 0, 5, width, 0));
        }
        sections.remove(sections.size() - 1);
        sections.addAll(List.of(straight, dogleg, straight));
        return new TrackLayout(120, sections);
    }

    /** Clockwise: a heavy stop, esses up a hill, a hairpin, a long run down, a chicane and a fast last corner. */
    private static TrackLayout road() {
        return new TrackLayout(
                24,
                List.of(
                        straight(420, 14, 0),
                        corner(35, -100, 14, 0),
                        straight(140, 13, 3),
                        corner(90, 45, 12, 2),
                        corner(80, -70, 12, 3),
                        corner(110, 50, 12, 2),
                        straight(188.52, 13, 4),
                        corner(20, -165, 14, 0),
                        straight(230, 13, -2),
                        corner(120, 70, 13, -3),
                        straight(435.82, 13, -9),
                        corner(30, 60, 13, 0),
                        straight(30, 12, 0),
                        corner(40, -70, 12, 0),
                        straight(150, 12, 0),
                        corner(60, -90, 13, 0),
                        straight(330, 13, 0),
                        corner(130, -90, 13, 0),
                        straight(380, 14, 0)));
    }

    private static Section straight(double length, double width, double climb) {
        return new Section(length, 0, 0, width, climb);
    }

    private static Section corner(double radius, double turn, double width, double climb) {
        return new Section(radius * Math.toRadians(Math.abs(turn)), turn, 0, width, climb);
    }
}
