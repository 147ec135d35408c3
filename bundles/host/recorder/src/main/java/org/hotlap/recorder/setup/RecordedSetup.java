package org.hotlap.recorder.setup;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Car;
import org.hotlap.car.CarFile;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.TrackSetup;
import org.hotlap.recorder.internal.format.RecordingMetadata;
import org.hotlap.replay.Recording;

/**
 * The track and the cars of a recording. Reading them needs none of the strategies that drove.
 *
 * @param cars by name
 */
public record RecordedSetup(TrackSetup course, Map<String, CarFiles> cars) {
    /** A car as it is, and as its stack takes it to be. */
    public record CarFiles(Car actual, Car believed) {}

    public static RecordedSetup of(Recording recording) {
        return RecordingMetadata.unpacked(recording, (profile, folder) -> {
            var cars = new HashMap<String, CarFiles>();
            for (var entry : profile.get("cars").items()) {
                var actual = CarFile.read(entry.get("car"), folder);
                var believed = entry.find("believed").map(other -> CarFile.read(other.get("car"), folder));
                cars.put(entry.get("name").text(), new CarFiles(actual, believed.orElse(actual)));
            }
            var course = TrackSetup.of(profile, folder, Overrides.NONE);
            // A line may come from a file, which will not outlast this call.
            if (profile.find("line").filter(line -> !line.isMapping()).isPresent()) {
                cars.values()
                        .forEach(car -> Stream.of(car.actual(), car.believed()).forEach(course::line));
            }
            return new RecordedSetup(course, cars);
        });
    }

    public CarFiles car(String name) {
        return Optional.ofNullable(cars.get(name))
                .orElseThrow(() -> new BadInputException(
                        "The recorded profile lacks the car " + name + ". Fetch the file again."));
    }
}
