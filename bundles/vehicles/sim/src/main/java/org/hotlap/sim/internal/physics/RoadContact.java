package org.hotlap.sim.internal.physics;

import org.hotlap.api.car.Car;
import org.hotlap.api.geometry.Pose;
import org.hotlap.api.road.RoadPoint;
import org.hotlap.api.road.Track;
import org.hotlap.car.Envelope;
import org.hotlap.car.Maths;
import org.hotlap.sim.plant.Plant;
import org.hotlap.sim.plant.PlantInput;
import org.hotlap.sim.plant.PlantState;
import org.hotlap.sim.world.Environment;

/** What the road and the wind do to a car: the grip under each wheel, and the forces of slope, banking and crests. */
final class RoadContact {
    /** The grip beyond the paving, as a part of the road's. */
    private static final double VERGE_GRIP = 0.6;

    private final Track track;
    private final Environment environment;
    private final Car car;
    private double verticalCurvature;
    private double sinPitch;
    private double sinBanking;
    private double cosBanking = 1;

    RoadContact(Track track, Environment environment, Car car) {
        this.track = track;
        this.environment = environment;
        this.car = car;
    }

    /** Looks at the road, once a tick. */
    void locate(RoadPoint place, Pose pose) {
        sinPitch = Math.sin(pose.pitch());
        sinBanking = -Math.sin(pose.roll());
        cosBanking = Math.cos(pose.roll());
        if (car.effects().crests()) {
            double reach = Envelope.CREST_REACH;
            verticalCurvature = (track.slope(place.s() + reach) - track.slope(place.s() - reach)) / (2 * reach);
        }
    }

    /** Sets each tyre's grip, of which its temperature leaves a part, and the wind. */
    void applyConditions(RoadPoint place, double yaw, double time, double warmth, PlantInput input) {
        var body = car.body();
        double halfTrack = car.effects().differential().paired() ? 0 : body.trackWidth() / 2;
        double across = yaw - track.heading(place.s());
        double cos = Math.cos(across);
        double sin = Math.sin(across);
        double leftEdge = track.pavedWidth(place.s(), 1);
        double rightEdge = -track.pavedWidth(place.s(), -1);
        for (int i = 0; i < Plant.WHEELS; i++) {
            double x = i < 2 ? body.toFrontAxle() : -body.toRearAxle();
            double y = i % 2 == 0 ? halfTrack : -halfTrack;
            double d = place.d() + x * sin + y * cos;
            input.grip[i] = warmth
                    * (d > leftEdge || d < rightEdge ? VERGE_GRIP : 1)
                    * environment.grip(track.wrap(place.s() + x * cos - y * sin), d, time);
        }
        if (environment.windSpeed() > 0) {
            // A compass bearing runs clockwise from north, and the air moves away from it.
            double from = Math.toRadians(environment.windFromDegrees()) + yaw;
            input.windX = -environment.windSpeed() * Math.sin(from);
            input.windY = -environment.windSpeed() * Math.cos(from);
        }
    }

    /** Sets the forces, from the motion of the step before. */
    void applyForces(PlantState state, PlantInput input) {
        double gravity = Maths.GRAVITY + state.vx * state.vx * verticalCurvature;
        input.roadX = Maths.GRAVITY * sinPitch;
        // For a horizontal acceleration a on banking φ: m a cos φ = F + m g sin φ, and N = m (g cos φ + a sin φ).
        input.roadY = gravity * sinBanking + state.ay * (1 - cosBanking);
        input.roadZ = Maths.GRAVITY - gravity * cosBanking - state.ay * sinBanking;
    }
}
