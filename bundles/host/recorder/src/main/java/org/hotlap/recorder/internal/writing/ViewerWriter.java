package org.hotlap.recorder.internal.writing;

import java.io.IOException;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.catalogue.Slot;
import org.hotlap.messages.ros.Nav;
import org.hotlap.messages.ros.Std;
import org.hotlap.messages.ros.ViewerMessages;
import org.hotlap.messages.ros.Visualization;
import org.hotlap.recorder.answers.Outputs;
import org.hotlap.replay.CarTopics;
import org.hotlap.replay.RecordedTopic;
import org.hotlap.replay.Recording;

/** Repeats a car's plan and opponents in the standard types that Foxglove and RViz draw, less often than they are made. */
public final class ViewerWriter {
    private static final double PLAN_PERIOD_S = 0.19;
    private static final double OPPONENTS_PERIOD_S = 0.07;

    private final RecordingFiles files;
    private final RecordedTopic<Nav.Path> path;
    private final RecordedTopic<Visualization.MarkerArray> markers;
    private double height;
    private double planDue;
    private double opponentsDue;

    ViewerWriter(CarTopics topics, RecordingFiles files) {
        this.files = files;
        path = topics.topic("plan_path", Nav.Path.class);
        markers = topics.topic("opponent_markers", Visualization.MarkerArray.class);
    }

    /** Has the track's edges stand at the start of every file. */
    public static void openWithTrack(RecordingFiles files, Track track) {
        files.openWith(
                RecordedTopic.ofRun("track", Visualization.MarkerArray.class).latched(),
                () -> ViewerMessages.track(header(0), track));
    }

    /** Takes an output that the car went by. */
    void write(double time, Slot slot, Object output) throws IOException {
        if (output instanceof CarState state) {
            height = state.pose().z();
        } else if (output instanceof Plan plan && time >= planDue) {
            planDue = time + PLAN_PERIOD_S;
            files.write(path, time, ViewerMessages.plan(header(time), plan.path(), height));
        } else if (slot == Slot.TRACKER && time >= opponentsDue) {
            opponentsDue = time + OPPONENTS_PERIOD_S;
            files.write(
                    markers,
                    time,
                    ViewerMessages.opponents(header(time), Outputs.listOf(Opponent.class, output), height));
        }
    }

    private static Std.Header header(double time) {
        return Recording.header(time, CarJournal.WORLD);
    }
}
