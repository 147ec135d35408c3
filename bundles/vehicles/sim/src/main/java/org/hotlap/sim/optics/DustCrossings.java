package org.hotlap.sim.optics;

import java.util.List;
import org.hotlap.api.geometry.Vector;
import org.hotlap.sim.scene.Dust;

/** Finds where the rays of a fan run through dust before they end. */
final class DustCrossings {
    interface Visitor {
        /**
         * Takes one ray's way through one ball.
         *
         * @param enter the x at which the ray enters the ball
         * @param leave the x at which it leaves or ends
         * @param opacity the part of the light that is scattered in between
         */
        void cross(int column, int row, double enter, double leave, double opacity);
    }

    private static final double REACH_M = 200;

    private DustCrossings() {}

    static void visit(List<Dust> balls, SensorPose sensorPose, RayGrid rays, RayCaster solids, Visitor visitor) {
        for (var ball : balls) {
            var centre = sensorPose.fromWorld(ball.centre());
            if (RayCaster.dot(centre, centre) < REACH_M * REACH_M && rays.spans(centre, ball.radius())) {
                for (int column = 0; column < rays.columns().size(); column++) {
                    double left = rays.left(column);
                    double beside = centre.y() - left * centre.x();
                    if (beside * beside < ball.radius() * ball.radius() * (1 + left * left)) {
                        visitColumn(ball, centre, column, rays, solids, visitor);
                    }
                }
            }
        }
    }

    private static void visitColumn(
            Dust ball, Vector centre, int column, RayGrid rays, RayCaster solids, Visitor visitor) {
        double left = rays.left(column);
        double outside = RayCaster.dot(centre, centre) - ball.radius() * ball.radius();
        for (int row = 0; row < rays.rows().size(); row++) {
            // The roots of |x r − centre|² = radius², for the ray r.
            double up = rays.up(column, row);
            double square = 1 + left * left + up * up;
            double along = centre.x() + left * centre.y() + up * centre.z();
            double discriminant = along * along - square * outside;
            if (discriminant > 0) {
                double root = Math.sqrt(discriminant);
                double enter = Math.max(0, (along - root) / square);
                double leave = Math.min(solids.depth(rays.ray(column, row)), (along + root) / square);
                if (leave > enter) {
                    double opticalDepth = ball.extinction() * (leave - enter) * Math.sqrt(square);
                    visitor.cross(column, row, enter, leave, 1 - Math.exp(-opticalDepth));
                }
            }
        }
    }
}
