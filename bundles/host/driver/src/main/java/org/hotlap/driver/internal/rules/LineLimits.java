package org.hotlap.driver.internal.rules;

import org.hotlap.api.car.Car;
import org.hotlap.api.road.Line;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.driving.lanes.GripTable;
import org.hotlap.driving.lanes.SpeedCeiling;

/** What the car can do along the race line, sampled evenly in s. */
final class LineLimits implements SpeedCeiling.Model {
    private static final double SPACING = 5;

    private final Track track;
    private final Line line;
    private final Envelope envelope;
    private final int samples;

    LineLimits(Track track, Line line, Car car) {
        this.track = track;
        this.line = line;
        envelope = Envelope.forDriving(car);
        samples = (int) Math.ceil(track.length() / SPACING);
    }

    SpeedCeiling ceiling(SpeedCeiling.Model model, double grip) {
        return new SpeedCeiling(track.length(), samples, model).update(i -> grip, true);
    }

    double step() {
        return track.length() / samples;
    }

    @Override
    public double cornerSpeed(int i, double grip) {
        return envelope.withGrip(grip).maxSpeed(line.curvature(i * step()), track.banking(i * step()));
    }

    @Override
    public double speedBefore(int i, double after, double grip) {
        return GripTable.reach(after, step(), braking(i, after, grip));
    }

    double braking(int i, double speed, double grip) {
        double s = i * step();
        return Math.max(0, envelope.withGrip(grip).braking(speed, line.curvature(s), track.banking(s), track.slope(s)));
    }
}
