package org.hotlap.perception.clusters.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.jspecify.annotations.Nullable;

/** The road around the car as cross-sections a metre apart, with a grid that finds the section under any point. */
final class RoadGrid {
    /** The side of a tile of the grid, in metres. */
    private static final double TILE = 2;
    /** The half width that is searched when there is no map, in metres. */
    private static final double OPEN_GROUND = 40;
    /** A wall may stand right at the edge, so this much of the road is left out, in metres. */
    private static final double WALL_CLEARANCE = 0.15;

    /**
     * One cross-section.
     *
     * @param along the distance along the road from the car
     * @param rise the height gained for each metre to the left
     */
    record Section(
            double along, Vector centre, double cos, double sin, double slope, double rise, double left, double right) {
        double forward(double x, double y) {
            return (x - centre.x()) * cos + (y - centre.y()) * sin;
        }

        double across(double x, double y) {
            return (y - centre.y()) * cos - (x - centre.x()) * sin;
        }

        double height(double forward, double across) {
            return centre.z() + slope * forward + rise * across;
        }
    }

    private final List<Section> sections;
    private final int side;
    private final double west;
    private final double south;
    private final @Nullable Section[] tiles;

    private RoadGrid(List<Section> sections, double range) {
        this.sections = sections;
        var middle = sections.get(sections.size() / 2).centre();
        side = (int) (2 * (range + OPEN_GROUND) / TILE);
        west = middle.x() - side * TILE / 2;
        south = middle.y() - side * TILE / 2;
        tiles = new Section[side * side];
        sections.forEach(this::assignTiles);
    }

    static RoadGrid around(Track track, CarState car, double range) {
        double own = track.toRoad(car.pose()).s();
        double inset = WALL_CLEARANCE + 2 * car.positionError();
        var sections = new ArrayList<Section>();
        int reach = (int) Math.min(range, track.length() / 2);
        for (int along = -reach; along <= reach; along++) {
            double s = own + along;
            var centre = track.toWorld(s, 0);
            double heading = track.heading(s);
            double rise = track.toWorld(s, 1).z() - centre.z();
            sections.add(new Section(
                    along,
                    centre,
                    Math.cos(heading),
                    Math.sin(heading),
                    Math.tan(track.slope(s)),
                    rise,
                    narrowest(track, s, 1) - inset,
                    narrowest(track, s, -1) - inset));
        }
        return new RoadGrid(sections, range);
    }

    /** A section stands for the road up to a tile away, where a wall that closes in is already nearer. */
    private static double narrowest(Track track, double s, int side) {
        return Math.min(
                track.pavedWidth(s, side),
                Math.min(track.pavedWidth(s - TILE, side), track.pavedWidth(s + TILE, side)));
    }

    /** Level, open ground along the x axis. */
    static RoadGrid straight(double range) {
        var sections = IntStream.rangeClosed((int) -range, (int) range)
                .mapToObj(along -> new Section(along, new Vector(along, 0, 0), 1, 0, 0, 0, OPEN_GROUND, OPEN_GROUND));
        return new RoadGrid(sections.toList(), range);
    }

    /** The section nearest to a point of the world, or null far from the road. */
    @Nullable
    Section under(double x, double y) {
        int tile = tile(x, y);
        return tile < 0 ? null : tiles[tile];
    }

    /** The section at a distance along the road from the car. */
    Section at(double along) {
        return sections.get(Math.max(0, Math.min(sections.size() - 1, (int) Math.round(along) + sections.size() / 2)));
    }

    /** A tile belongs to the section nearest to its centre. */
    private void assignTiles(Section section) {
        for (double d = -section.right() - TILE; d <= section.left() + TILE; d += TILE / 2) {
            int tile = tile(
                    section.centre().x() - d * section.sin(), section.centre().y() + d * section.cos());
            if (tile >= 0) {
                var current = tiles[tile];
                if (current == null || distance(section, tile) < distance(current, tile)) {
                    tiles[tile] = section;
                }
            }
        }
    }

    private double distance(Section section, int tile) {
        int row = tile / side;
        double dx = west + (tile % side + 0.5) * TILE - section.centre().x();
        double dy = south + (row + 0.5) * TILE - section.centre().y();
        return dx * dx + dy * dy;
    }

    private int tile(double x, double y) {
        double column = (x - west) / TILE;
        double row = (y - south) / TILE;
        return column >= 0 && column < side && row >= 0 && row < side ? ((int) row) * side + (int) column : -1;
    }
}
