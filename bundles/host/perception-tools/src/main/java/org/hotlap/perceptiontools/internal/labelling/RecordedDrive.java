package org.hotlap.perceptiontools.internal.labelling;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hotlap.api.BadInputException;
import org.hotlap.api.car.Body;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.Image;
import org.hotlap.api.perception.Scan;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.perceptiontools.internal.source.LabelledScan;
import org.hotlap.recorder.setup.RecordedSetup;
import org.hotlap.replay.Recording;
import org.hotlap.safety.Extrapolation;

/** One car of one of Hotlap's recordings: its clouds and images, each with the car's state at its time. */
public final class RecordedDrive implements AutoCloseable {
    /** A scan needs a state this close to its time, in seconds. */
    private static final double LONGEST_GAP_S = 0.02;

    private static final double MEMORY_S = 1;

    private final Recording recording;
    private final String car;
    private final Track track;
    private final Body body;

    /** Opens the recording at the car of that name, or at its first. */
    public RecordedDrive(Path file, Optional<String> name) {
        recording = Recording.open(file);
        try {
            car = recording.car(name);
            var setup = RecordedSetup.of(recording);
            track = setup.course().track();
            body = setup.car(car).believed().body();
        } catch (RuntimeException e) {
            recording.close();
            throw e;
        }
        recording.shortfall().ifPresent(gap -> System.err.println("note: " + file + " has a gap: " + gap + "."));
    }

    public Track track() {
        return track;
    }

    Body body() {
        return body;
    }

    String car() {
        return car;
    }

    double start() {
        return recording.startTime();
    }

    double end() {
        return recording.endTime();
    }

    /** Hands over the scans of some sensors in the order of their arrival, without labels. Each second counts as a scene. */
    void scans(Predicate<Sensor> wanted, Consumer<LabelledScan> sink) {
        var states = new TreeMap<Double, CarState>();
        var count = new AtomicLong();
        recording.ticks(List.of(car), tick -> {
            tick.state().ifPresent(state -> states.put(state.time(), state));
            states.headMap(tick.readings().time() - MEMORY_S).clear();
            for (var reading : tick.readings().fresh()) {
                var before = states.floorEntry(reading.time());
                if ((reading instanceof Cloud || reading instanceof Image)
                        && before != null
                        && reading.time() - before.getKey() <= LONGEST_GAP_S
                        && wanted.test(reading.sensor())) {
                    count.incrementAndGet();
                    var frame = new Frame((Scan) reading, Extrapolation.advance(before.getValue(), reading.time()));
                    sink.accept(new LabelledScan(
                            (int) Math.max(0, reading.time() - start()), frame, Optional.of(track), List.of()));
                }
            }
            return true;
        });
        if (count.get() == 0) {
            throw new BadInputException(recording + ": " + car + " has no clouds or images of the kind that is needed."
                    + " Name another with --car, or record with a detector that reads them.");
        }
    }

    @Override
    public void close() {
        recording.close();
    }
}
