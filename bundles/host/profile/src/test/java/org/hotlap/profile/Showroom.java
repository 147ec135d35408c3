package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.api.Setting;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Installation;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.Offer;
import org.hotlap.catalogue.Quarantine;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.Node;

/** Strategies that have names and settings, and cannot drive. */
final class Showroom implements Installation {
    private final List<Offer> offers = List.of(
            offer(Slot.LOCALIZER, "truth"),
            offer(Slot.DETECTOR, "truth"),
            offer(Slot.DETECTOR, "radar"),
            offer(Slot.TRACKER, "truth"),
            offer(Slot.TRACKER, "kf"),
            offer(Slot.PLANNER, "candidates"),
            offer(Slot.CONTROLLER, "lqr"),
            offer(Slot.CONTROLLER, "nmpc"),
            offer(Slot.CONTROLLER, "purepursuit"));

    private static Offer offer(Slot slot, String name) {
        List<Setting<?>> settings = List.of(Setting.number("gain", 1, 0, 2, "", "help"));
        return new Offer(slot, name, "", settings, name.equals("nmpc"), new BundleStamp(name, "1.0.0", ""), null);
    }

    @Override
    public List<Offer> offers() {
        return offers;
    }

    @Override
    public List<String> refusals() {
        return List.of();
    }

    @Override
    public List<String> strategyBundles() {
        return List.of("control-lqr");
    }

    @Override
    public Lease hold(Offer offer) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Lease subscribe(Listener listener) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void addPlugins(Path folder) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Quarantine holdPlugins(Path folder, Consumer<String> news) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Lease watchPlugins(Path folder) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void stop(String bundle) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void pin(Node pins) {
        throw new UnsupportedOperationException();
    }
}
