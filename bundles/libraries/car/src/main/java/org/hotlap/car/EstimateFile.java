package org.hotlap.car;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hotlap.api.car.Car;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.Estimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.estimation.Uncertain;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;

/** What has been learned of a car on a track, as a JSON document that a later run can start from. */
public final class EstimateFile {
    public static final int FORMAT = 1;
    /** The keys of a {@link CarEstimate}'s values, in their order. */
    private static final List<String> VALUES = List.of(
            "front_grip",
            "rear_grip",
            "front_stiffness",
            "rear_stiffness",
            "steering_delay_s",
            "steering_gain",
            "steering_offset_rad",
            "brake_force",
            "drive_force",
            "drag");

    private static final double LARGEST_FACTOR = 10;
    private static final double LEAST_GRIP = 0.1;
    private static final double MOST_GRIP = 3;
    /** Two surveys of one track agree in length to this part. */
    private static final double LENGTH_TOLERANCE = 0.002;

    private EstimateFile() {}

    /** The car's values by their keys, each with {@code value} and {@code deviation}. */
    public static Map<String, Uncertain> named(CarEstimate estimate) {
        var named = new LinkedHashMap<String, Uncertain>();
        var values = estimate.values();
        for (int i = 0; i < VALUES.size(); i++) {
            named.put(VALUES.get(i), values.get(i));
        }
        return named;
    }

    /** The document, for a JSON writer. {@code car} is the file that the estimate's factors refer to. */
    public static Map<String, Object> document(Estimate estimate, Car car, Track track) {
        var keys = new LinkedHashMap<String, Object>();
        keys.put("format", FORMAT);
        keys.put("car", car.name());
        keys.put("car_digest", digest(car));
        keys.put("track", track.name());
        keys.put("track_length_m", track.length());
        keys.put("values", named(estimate.car()));
        keys.put("expected_grip", estimate.grip().expected());
        keys.put("cautious_grip", estimate.grip().cautious());
        return keys;
    }

    /** Refuses a file that was learned with another car file or on another track. */
    public static Estimate read(Path file, Car car, Track track) {
        var node = Node.read(file);
        node.requireFormat(FORMAT);
        node.allowOnly(
                "format", "car", "car_digest", "track", "track_length_m", "values", "expected_grip", "cautious_grip");
        if (!node.get("car_digest").text().equals(digest(car))) {
            throw node.get("car")
                    .error("this was learned with "
                            + (node.get("car").text().equals(car.name())
                                    ? "other values in the car file of " + car.name()
                                    : node.get("car").text() + ", not " + car.name())
                            + ", and its factors hold for that file only. Drive without it.");
        }
        double length = node.get("track_length_m").number(0, Double.MAX_VALUE);
        if (!node.get("track").text().equals(track.name())
                || Math.abs(length / track.length() - 1) > LENGTH_TOLERANCE) {
            throw node.get("track")
                    .error("this was learned on " + node.get("track").text() + " (" + Math.round(length)
                            + " m), not on " + track.name() + " (" + Math.round(track.length())
                            + " m). Drive without it.");
        }
        double[] expected = grips(node.get("expected_grip"));
        double[] cautious = grips(node.get("cautious_grip"));
        if (expected.length == 0 || expected.length != cautious.length) {
            throw node.get("cautious_grip")
                    .error("this list and expected_grip need the same number of cells, and at least one.");
        }
        var values = node.get("values");
        values.allowOnly(VALUES);
        return new Estimate(
                CarEstimate.of(
                        VALUES.stream().map(key -> uncertain(values.get(key))).toList()),
                new GripMap(track.length(), expected, cautious),
                1);
    }

    private static Uncertain uncertain(Node node) {
        node.allowOnly("value", "deviation");
        return new Uncertain(
                node.get("value").number(-LARGEST_FACTOR, LARGEST_FACTOR),
                node.get("deviation").number(0, LARGEST_FACTOR));
    }

    private static double[] grips(Node list) {
        return list.items().stream()
                .mapToDouble(cell -> cell.number(LEAST_GRIP, MOST_GRIP))
                .toArray();
    }

    private static String digest(Car car) {
        return UUID.nameUUIDFromBytes(CarFile.text(car).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
