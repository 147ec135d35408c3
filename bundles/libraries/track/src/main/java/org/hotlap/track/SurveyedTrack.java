package org.hotlap.track;

import java.util.List;
import org.hotlap.api.road.Track;
import org.hotlap.track.survey.SurveyLine;

/**
 * A track with what it was made from.
 *
 * @param traces the surveyed lines; none for a built-in track
 * @param tolerance how far smoothing was allowed to move them, in metres
 * @param deviation how far it did, at most
 * @param notes what had to be inferred or left out, for the user to see
 */
public record SurveyedTrack(
        Track track, List<SurveyLine> traces, double tolerance, double deviation, List<String> notes) {
    /** The track, once the notes are on standard error. */
    public Track withNotesShown() {
        notes.forEach(SurveyedTrack::show);
        return track;
    }

    static void show(String note) {
        System.err.println("note: " + note);
    }
}
