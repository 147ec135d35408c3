package org.hotlap.planner.nmpc.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.car.Car;
import org.hotlap.api.driving.Orders;
import org.hotlap.api.driving.Situation;
import org.hotlap.api.estimation.CarEstimate;
import org.hotlap.api.estimation.GripMap;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.perception.Covariance;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.prediction.PredictedPath;
import org.hotlap.api.prediction.PredictedPoint;
import org.hotlap.api.prediction.Prediction;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.car.CarFile;
import org.hotlap.optimal.Solver;
import org.hotlap.track.RaceLines;
import org.hotlap.track.Tracks;

/** Situations on the built-in Las Vegas, whose turns are banked. */
final class NmpcScenes {
    static final Track TRACK = Tracks.load("lvms");
    static final Car CAR = CarFile.load("av21");
    static final Line LINE = RaceLines.minimumCurvature(TRACK, CAR, 0.5);
    static final Setup SETUP = new Setup(TRACK, LINE, CAR, List.of(), 1, Display.NONE);
    static final PlanningModel MODEL = PlanningModel.of(SETUP, NmpcSettings.of(Settings.DEFAULTS));

    private NmpcScenes() {}

    /** The car on the race line. */
    static Situation at(double time, double s, double speed, Opponent... opponents) {
        double yawRate = speed * LINE.curvature(s);
        var state = new CarState(
                time, TRACK.poseAt(s, LINE.offset(s), LINE.heading(s)), speed, 0, yawRate, 0, speed * yawRate, 0);
        var predictions =
                Stream.of(opponents).map(other -> alongTheLine(other, time)).toList();
        return new Situation(
                state,
                1,
                List.of(opponents),
                Optional.empty(),
                Orders.RACE,
                CarEstimate.AS_FILED,
                GripMap.uniform(1),
                predictions,
                false);
    }

    private static Prediction alongTheLine(Opponent other, double time) {
        double from =
                TRACK.toRoad(Pose.level(other.x(), other.y(), other.yaw())).s();
        var points = IntStream.range(0, 20)
                .mapToDouble(k -> from + other.speed() * k / 4)
                .mapToObj(s -> new PredictedPoint(s, LINE.offset(s), other.speed(), 0, 0))
                .toList();
        return new Prediction(other.id(), List.of(new PredictedPath(1, time, 0.25, points)));
    }

    /** Another car on the race line. */
    static Opponent opponent(double s, double speed) {
        var point = TRACK.toWorld(s, LINE.offset(s));
        double yaw = LINE.heading(s);
        return new Opponent(
                1,
                point.x(),
                point.y(),
                yaw,
                speed * Math.cos(yaw),
                speed * Math.sin(yaw),
                0,
                0,
                new Covariance(0.01, 0, 0.01));
    }

    /** A planner whose solver is the real one, wrapped. */
    static NmpcPlanner planner(UnaryOperator<Solver> wrap) {
        return new NmpcPlanner(MODEL, wrap.apply(NmpcPlannerStrategy.solver(MODEL)), SETUP, Settings.DEFAULTS);
    }
}
