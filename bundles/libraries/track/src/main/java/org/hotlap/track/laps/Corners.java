package org.hotlap.track.laps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.files.Spelling;

/** A track's corners in order, which cover the whole lap between them. */
public final class Corners {
    private static final int SECTORS = 3;
    private static final int LONGEST_NAME = 40;

    /** A corner's share begins this part of the straight before it, and at most this many metres. */
    private static final double APPROACH = 0.75;

    private static final double LONGEST_APPROACH_M = 300;

    private final Track track;
    private final List<Corner> all;

    private Corners(Track track, List<Corner> all) {
        this.track = track;
        this.all = List.copyOf(all);
    }

    /** Finds them from the track's shape alone. */
    public static Corners of(Track track) {
        var bends = new BendFinder(track).bends();
        double[] bounds = new double[bends.size() + 1];
        for (int i = 1; i < bends.size(); i++) {
            double entry = bends.get(i).entry();
            bounds[i] = entry
                    - Math.min(
                            LONGEST_APPROACH_M,
                            APPROACH * (entry - bends.get(i - 1).exit()));
        }
        bounds[bends.size()] = track.length();
        var corners = new ArrayList<Corner>();
        int sector = 0;
        for (var bend : bends) {
            int i = corners.size();
            // A corner is in the third of the lap that holds its middle, and no sector is left empty before it.
            sector = Math.min(sector + 1, 1 + (int) (SECTORS * (bounds[i] + bounds[i + 1]) / 2 / track.length()));
            corners.add(new Corner(
                    i + 1,
                    Corner.code(i + 1),
                    bounds[i],
                    bend.entry(),
                    bend.apex(),
                    bend.exit(),
                    bounds[i + 1],
                    bend.angle(),
                    sector));
        }
        return new Corners(track, corners);
    }

    /** With the names of a mapping such as {@code {T3: Hairpin}}. */
    public Corners named(Node names) {
        var renamed = new ArrayList<>(all);
        names.entries().forEach((key, value) -> {
            var corner = value.blaming(() -> get(key));
            String name = value.text().strip();
            if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                throw value.error("a corner's name is one line of 1 to " + LONGEST_NAME + " characters.");
            }
            if (renamed.stream().anyMatch(other -> other.number() != corner.number() && isCalled(other, name))) {
                throw value.error("\"" + name + "\" already means another corner. Choose another name.");
            }
            renamed.set(corner.number() - 1, corner.named(name));
        });
        return new Corners(track, renamed);
    }

    public Track track() {
        return track;
    }

    public List<Corner> all() {
        return all;
    }

    /** The corner whose share of the lap holds any s. */
    public Corner at(double s) {
        double wrapped = track.wrap(s);
        return all.stream().filter(corner -> wrapped < corner.to()).findFirst().orElseThrow();
    }

    /** The corner of a name, code or number, in any letter case. */
    public Corner get(String name) {
        return all.stream()
                .filter(corner -> isCalled(corner, name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(track.name() + " has no corner \"" + name + "\". "
                        + Spelling.advice(
                                name, "Corners", all.stream().map(Corner::name).toList())));
    }

    private static boolean isCalled(Corner corner, String name) {
        return Stream.of(corner.name(), corner.code(), String.valueOf(corner.number()))
                .anyMatch(name::equalsIgnoreCase);
    }
}
