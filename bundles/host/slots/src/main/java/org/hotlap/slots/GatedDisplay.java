package org.hotlap.slots;

import java.util.List;
import java.util.function.Supplier;
import org.hotlap.api.Display;
import org.hotlap.api.geometry.Vector;

/** One instance's display. It is off while the instance stands by, so that what is shown is what drives the car. */
final class GatedDisplay implements Display {
    private final Display display;
    private volatile boolean open;

    GatedDisplay(Display display) {
        this.display = display;
    }

    void open(boolean wanted) {
        open = wanted;
    }

    @Override
    public void paths(String layer, Supplier<List<List<Vector>>> paths) {
        if (open) {
            display.paths(layer, paths);
        }
    }

    @Override
    public void value(String name, double value) {
        if (open) {
            display.value(name, value);
        }
    }
}
