package org.hotlap.planner.candidates.internal.manoeuvres;

import java.util.List;
import java.util.Optional;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** One planning cycle on the back straight of Indianapolis. */
final class BackStraight {
    static final Car CAR = CarFile.load("av21");
    static final Track TRACK = Tracks.load("ims");
    static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, RaceLines.DEFAULT_MARGIN);
    static final Setup SETUP = new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE);
    static final double START = TRACK.length() / 2 - 400;

    private BackStraight() {}

    /** A car that runs along the road, so many metres ahead of ours and to the left of the race line. */
    static Opponent opponent(double ahead, double aside, double speed, double acceleration) {
        double s = START + ahead;
        var pose = TRACK.poseAt(s, LINE.offset(s) + aside, LINE.heading(s));
        return new Opponent(
                1,
                pose.x(),
                pose.y(),
                pose.yaw(),
                speed * Math.cos(pose.yaw()),
                speed * Math.sin(pose.yaw()),
                0,
                acceleration,
                Covariance.round(0.01));
    }

    static Situation situation(double speed, Orders orders, Opponent... opponents) {
        var car = new CarState(0, TRACK.poseAt(START, LINE.offset(START), LINE.heading(START)), speed, 0, 0, 0, 0, 0);
        return new Situation(car, 1, List.of(opponents), Optional.empty(), orders);
    }

    /** Staying on the race line, with its speeds and its risk. */
    static Candidate onTheLine(Situation situation) {
        var context = new PlanningContext(SETUP, Settings.DEFAULTS);
        context.look(situation);
        return context.attempt(new Manoeuvre(context.raceLine(), LateralProfile.NONE, 0));
    }
}
