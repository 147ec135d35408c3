package org.hotlap.recorder.internal.writing;

import java.util.ArrayList;
import java.util.List;
import org.hotlap.api.driving.Command;
import org.hotlap.api.perception.Cloud;
import org.hotlap.api.perception.Image;
import org.hotlap.api.sensing.Reading;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.replay.CarTopics;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;

/** Gathers one car's tick on the control thread, which costs a few references, and queues it whole. */
public final class CarJournal implements Journal {
    /** The ROS frame of the track. */
    public static final String WORLD = "map";

    private final Backlog backlog;
    private final TickWriter writer;
    private Readings readings = new Readings(0, List.of());
    private final List<Request> requests = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    public CarJournal(CarTopics topics, List<Sensor> sensors, Backlog backlog, RecordingFiles files) {
        this.backlog = backlog;
        writer = new TickWriter(topics, sensors, files);
    }

    @Override
    public void read(long tick, Readings fresh) {
        readings = fresh;
    }

    @Override
    public void requested(long tick, Request request) {
        requests.add(request);
    }

    @Override
    public void answered(long tick, Answer answer) {
        answers.add(TickWriter.withoutScans(answer));
    }

    @Override
    public void sent(long tick, Command command, int[] cues) {
        var kept = readings.fresh();
        double[] times = new double[kept.size()];
        long bytes = 0;
        int scans = 0;
        for (int i = 0; i < times.length; i++) {
            times[i] = kept.get(i).time();
            bytes += scanBytes(kept.get(i));
            scans += scanBytes(kept.get(i)) > 0 ? 1 : 0;
        }
        if (scans > 0 && !backlog.admits(scans, bytes)) {
            kept = kept.stream().filter(reading -> scanBytes(reading) == 0).toList();
            bytes = 0;
        }
        var log = new TickWriter.Log(
                tick, readings.time(), times, kept, List.copyOf(requests), List.copyOf(answers), command, cues);
        backlog.addTick(bytes, () -> writer.write(log));
        requests.clear();
        answers.clear();
    }

    private static long scanBytes(Reading reading) {
        if (reading instanceof Cloud cloud) {
            return (long) cloud.points().length * Float.BYTES;
        }
        return reading instanceof Image image ? image.rgb().length : 0;
    }
}
