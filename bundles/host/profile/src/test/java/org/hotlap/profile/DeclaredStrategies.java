package org.hotlap.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hotlap.api.Setting;
import org.hotlap.catalogue.BundleStamp;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.PendingJars;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.files.Node;

/** Strategies that have names and settings, and cannot drive. */
final class DeclaredStrategies implements PluginService {
    private final List<StrategyDescriptor> descriptors = List.of(
            descriptor(Slot.LOCALIZER, "truth"),
            descriptor(Slot.LOCALIZER, "ekf"),
            descriptor(Slot.ESTIMATOR, "online"),
            descriptor(Slot.DETECTOR, "truth"),
            descriptor(Slot.DETECTOR, "radar"),
            descriptor(Slot.TRACKER, "truth"),
            descriptor(Slot.TRACKER, "kf"),
            descriptor(Slot.PREDICTOR, "learned"),
            descriptor(Slot.PLANNER, "candidates"),
            descriptor(Slot.CONTROLLER, "lqr"),
            descriptor(Slot.CONTROLLER, "nmpc"),
            descriptor(Slot.CONTROLLER, "purepursuit"));

    private static StrategyDescriptor descriptor(Slot slot, String name) {
        List<Setting<?>> settings = List.of(Setting.number("gain", 1, 0, 2, "", "help"));
        return new StrategyDescriptor(
                slot, name, "", settings, name.equals("nmpc"), new BundleStamp(name, "1.0.0", ""), null);
    }

    @Override
    public List<StrategyDescriptor> descriptors() {
        return descriptors;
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
    public Lease hold(StrategyDescriptor descriptor) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Lease subscribe(Listener listener) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void removePlugins() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void addPlugins(Path folder) {
        throw new UnsupportedOperationException();
    }

    @Override
    public PendingJars holdPlugins(Path folder, Consumer<String> news) {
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
        // There is one build of each.
    }
}
