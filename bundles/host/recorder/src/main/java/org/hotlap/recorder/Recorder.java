package org.hotlap.recorder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.files.TextFile;
import org.hotlap.profile.Profile;
import org.hotlap.profile.inputs.ProfileSource;
import org.hotlap.recorder.internal.format.RecordingMetadata;
import org.hotlap.recorder.internal.writing.Backlog;
import org.hotlap.recorder.internal.writing.CarJournal;
import org.hotlap.recorder.internal.writing.RecordingFiles;
import org.hotlap.recorder.internal.writing.ViewerWriter;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;
import org.hotlap.slots.journal.Journal;
import org.jspecify.annotations.Nullable;

/**
 * Records a run into MCAP. Callers only queue what they have; a thread of the recorder's own encodes and writes it, so
 * that a slow or full disk cannot reach the car.
 */
public final class Recorder implements AutoCloseable {
    /** A second's loss at most: half for the wait, half for the writing. */
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final long CLOSING_TIMEOUT_MS = 60_000;

    private final RecordingFiles files;
    private final Backlog backlog;
    private final Thread writer = new Thread(this::write, "recorder");
    private final Set<String> frames = new HashSet<>(Set.of(CarJournal.WORLD));
    private volatile @Nullable String failure;

    /** What the recorder does when it falls behind. */
    public enum Overload {
        /** In real time: drop images and clouds, then whole ticks. */
        DROP,
        /** In lock-step, where nothing is lost by waiting. */
        WAIT
    }

    /**
     * What has been recorded.
     *
     * @param dropped how many {@code scans} and {@code ticks} had to be left out
     * @param failure why the recording ends early
     */
    public record Summary(
            List<String> files,
            long bytes,
            Map<String, Long> dropped,
            @Nullable String failure) {
        /** The same in a sentence or two. */
        public String text() {
            boolean whole = dropped.values().stream().allMatch(count -> count == 0);
            return String.format(Locale.ROOT, "Recorded %.1f MB in %s.", bytes / 1e6, String.join(", ", files))
                    + (whole
                            ? ""
                            : " Dropped " + dropped.get("scans") + " scans and " + dropped.get("ticks") + " ticks.")
                    + (failure == null ? "" : " It ended early: " + failure + ".");
        }
    }

    /**
     * Gets ready, and writes nothing yet.
     *
     * @param partBytes the size past which a further file is begun
     * @throws BadInputException if the file exists
     */
    public Recorder(Path file, long partBytes, Profile profile, Catalogue catalogue, Overload overload) {
        backlog = new Backlog(overload == Overload.WAIT);
        files = new RecordingFiles(file, partBytes, RecordingMetadata.write(profile, catalogue), backlog::dropped);
        ViewerWriter.openWithTrack(files, profile.course().track());
        writer.setDaemon(true);
    }

    /** Where a car's driver is to report. */
    public Journal journal(String car, List<Sensor> sensors) {
        String frame = RecordedTopic.rosName(car);
        while (!frames.add(frame)) {
            frame += "_" + frames.size();
        }
        return new CarJournal(new CarTopics(car, frame), sensors, backlog, files);
    }

    /** Records a value at a time on the car's clock. It is worked out later, on the recorder's thread. */
    public <T> void publish(RecordedTopic<T> topic, double time, Supplier<T> value) {
        backlog.add(0, () -> files.write(topic, time, value.get()));
    }

    /**
     * Creates the file, once every car has its journal.
     *
     * @throws BadInputException if it cannot be written
     */
    public void start() {
        files.open();
        writer.start();
    }

    /** Keeps the race's result, as JSON, at the end of the recording. */
    public void conclude(String result) {
        files.conclude(RecordingMetadata.RESULT, result);
    }

    /** What a recording was run from, and its result if it has one. */
    public static ProfileSource source(Path file) {
        try (var recording = Recording.open(file)) {
            return RecordingMetadata.source(recording, file);
        }
    }

    /** Why the recording has ended early, if it has. Any thread may ask. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }

    /** Complete once the recorder is closed. */
    public Summary summary() {
        return new Summary(files.names(), files.bytes(), backlog.dropped(), failure);
    }

    /** Writes what is left, and finishes the file. */
    @Override
    public void close() {
        backlog.close();
        try {
            writer.join(CLOSING_TIMEOUT_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (writer.isAlive()) {
            failure = "the disk does not answer";
        }
    }

    private void write() {
        try (files) {
            long flushAt = System.nanoTime() + FLUSH_NANOS;
            for (var batch = backlog.take(flushAt); batch.isPresent(); batch = backlog.take(flushAt)) {
                for (var item : batch.get()) {
                    item.write();
                }
                if (System.nanoTime() - flushAt >= 0) {
                    flushAt = System.nanoTime() + FLUSH_NANOS;
                    files.sync();
                }
                files.splitIfFull();
            }
            files.finish(false);
        } catch (IOException | RuntimeException | InterruptedException e) {
            failure = e instanceof IOException io ? TextFile.cause(io) : e.toString();
            System.err.println("The recording has ended early, and the run goes on: " + failure + ".");
        } finally {
            backlog.close();
        }
    }
}
