package org.hotlap.sim.internal.physics;

import java.util.List;
import org.hotlap.api.geometry.Angles;
import org.hotlap.api.road.Track;
import org.hotlap.car.Draft;
import org.hotlap.sim.world.GroundTruth;

/** Lays each car's wake along the path that it has just driven. */
public final class Slipstream {
    private Slipstream() {}

    /** What the strongest wake leaves of a car's drag. */
    public static double dragFactor(Track track, List<GroundTruth> cars, int self) {
        var own = cars.get(self);
        double factor = 1;
        for (var other : cars) {
            double behind = track.ahead(own.place().s(), other.place().s());
            if (behind > 0 && behind < Draft.LENGTH) {
                double drift = Angles.between(
                                track.heading(other.place().s()),
                                other.state().pose().yaw())
                        + other.state().vy() / Math.max(other.state().vx(), 1);
                double aside = own.place().d() - (other.place().d() - drift * behind);
                factor = Math.min(
                        factor,
                        Draft.dragFactor(
                                Math.min(own.state().speed(), other.state().speed()), behind, aside));
            }
        }
        return factor;
    }
}
