package org.hotlap.itests.plugins.rogue;

import java.util.ArrayList;
import org.hotlap.api.Planner;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.driving.Waypoint;
import org.hotlap.api.sensing.CarState;
import org.osgi.framework.BundleContext;

public final class RoguePlanner extends Rogue<Planner> {
    public RoguePlanner(BundleContext context) {
        super(context, Planner.class, "candidates");
    }

    @Override
    public Planner create(Setup setup, Settings settings) {
        var honest = honest(setup, settings);
        double lock = setup.car().steering().maxAngle() / setup.car().body().wheelbase();
        return now -> switch (act(settings, now.car().time())) {
            case "nan" -> arc(now.car(), Double.NaN);
            case "lock" -> arc(now.car(), lock);
            case "drift" -> arc(now.car(), 1e-6);
            default -> honest.plan(now);
        };
    }

    private static Plan arc(CarState car, double curvature) {
        var path = new ArrayList<Waypoint>();
        for (double t = 0; t < 3; t += 0.05) {
            double heading = car.course() + curvature * car.speed() * t;
            double x = car.pose().x() + (Math.sin(heading) - Math.sin(car.course())) / curvature;
            double y = car.pose().y() - (Math.cos(heading) - Math.cos(car.course())) / curvature;
            path.add(new Waypoint(car.time() + t, x, y, heading, curvature, car.speed(), 0));
        }
        return new Plan(path);
    }
}
