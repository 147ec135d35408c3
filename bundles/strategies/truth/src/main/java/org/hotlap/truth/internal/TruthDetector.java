package org.hotlap.truth.internal;

import java.util.List;
import org.hotlap.api.Detector;
import org.hotlap.api.Settings;
import org.hotlap.api.Setup;
import org.hotlap.api.Strategy;
import org.hotlap.api.perception.Detection;
import org.hotlap.api.perception.Frame;
import org.hotlap.api.perception.ObjectList;
import org.hotlap.api.sensing.Sensor;
import org.osgi.service.component.annotations.Component;

/** Takes the other cars from the simulator. */
@Component(service = Strategy.class)
public final class TruthDetector implements Strategy<Detector> {
    @Override
    public String name() {
        return "truth";
    }

    @Override
    public Class<Detector> slot() {
        return Detector.class;
    }

    @Override
    public String summary() {
        return "The simulator's own list of the cars within 200 m";
    }

    @Override
    public Detector create(Setup setup, Settings settings) {
        return new Detector() {
            @Override
            public boolean reads(Sensor sensor) {
                return sensor.kind() == Sensor.Kind.TRUE_OBJECTS;
            }

            @Override
            public double range() {
                return 200;
            }

            @Override
            public List<Detection> detect(Frame frame) {
                // That list is given in the car's own frame.
                return frame.scan() instanceof ObjectList list ? list.objects() : List.of();
            }
        };
    }
}
