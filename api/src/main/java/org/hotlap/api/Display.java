package org.hotlap.api;

import java.util.List;
import java.util.function.Supplier;
import org.hotlap.api.geometry.Vector;
import org.osgi.annotation.versioning.ProviderType;

/** Takes what a strategy wants shown or recorded. Nothing comes back, so it cannot change a run. */
@ProviderType
public interface Display {
    /** Shows nothing. */
    Display NONE = new Display() {
        @Override
        public void paths(String layer, Supplier<List<List<Vector>>> paths) {}

        @Override
        public void value(String name, double value) {}
    };

    /**
     * Replaces a layer of the map, such as {@code free}, {@code blocked} or {@code predicted}, with paths in the world
     * frame. The supplier is called before this returns, and only if the layer is shown or recorded.
     */
    void paths(String layer, Supplier<List<List<Vector>>> paths);

    /** Sets a signal, whose name ends in its unit. */
    void value(String name, double value);
}
