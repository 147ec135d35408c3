package org.hotlap.itests.plugins.rogue;

import org.hotlap.api.Controller;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.driving.Command;
import org.osgi.framework.BundleContext;

public final class RogueController extends Rogue<Controller> {
    public RogueController(BundleContext context) {
        super(context, Controller.class, "lqr");
    }

    @Override
    public Controller create(Setup setup, Settings settings) {
        var honest = honest(setup, settings);
        return tick -> {
            var good = honest.control(tick);
            if (act(settings, tick.car().time()).equals("hog")
                    && tick.car().speed() > 60
                    && tick.car().yawRate() > 0.2) {
                hog();
            }
            double steer = switch (act(settings, tick.car().time())) {
                case "nan" -> Double.NaN;
                case "lock" -> setup.car().steering().maxAngle();
                case "drift" -> 0;
                default -> good.steer();
            };
            return new Command(steer, good.throttle(), good.brake(), good.gear());
        };
    }
}
