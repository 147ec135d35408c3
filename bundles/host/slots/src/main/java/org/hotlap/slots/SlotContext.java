package org.hotlap.slots;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Setup;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyDescriptor;
import org.hotlap.slots.schedule.Workers;
import org.jspecify.annotations.Nullable;

/** What all the slots of one car share. */
public final class SlotContext {
    private final Catalogue catalogue;
    private final Setup setup;
    private final Workers workers;
    private final DriverLog log;
    private final ToIntFunction<Slot> latency;
    private final Map<Integer, List<Sensor>> listeners = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();
    private final Set<Sensor.Kind> hostKinds = EnumSet.noneOf(Sensor.Kind.class);
    private boolean listenersChanged = true;
    private int instances;

    /** The latency of each slot is in ticks. */
    public SlotContext(Catalogue catalogue, Setup setup, Workers workers, DriverLog log, ToIntFunction<Slot> latency) {
        this.catalogue = catalogue;
        this.setup = setup;
        this.workers = workers;
        this.log = log;
        this.latency = latency;
    }

    public Setup setup() {
        return setup;
    }

    public DriverLog log() {
        return log;
    }

    /** Has the host itself listen to all sensors of these kinds, from now on. */
    public void listen(Sensor.Kind... kinds) {
        listenersChanged |= hostKinds.addAll(List.of(kinds));
    }

    /** The sensors that the host or some strategy reads, if they may have changed since the last call. */
    public @Nullable Set<Sensor> changedSensors() {
        if (!listenersChanged) {
            return null;
        }
        listenersChanged = false;
        var sensors = new HashSet<Sensor>();
        listeners.values().forEach(sensors::addAll);
        setup.sensors().stream().filter(s -> hostKinds.contains(s.kind())).forEach(sensors::add);
        return sensors;
    }

    /** Keeps a bundle out of use. A replay knows this from the requests alone, so the catalogue is not relied on. */
    public void withdraw(String bundle) {
        withdrawn.add(bundle);
    }

    /** Lets the bundle that now offers a strategy be used again. */
    public void readmit(Slot slot, String name) {
        catalogue.find(slot, name).ifPresent(descriptor -> withdrawn.removeIf(descriptor.bundle()::isNamed));
    }

    Optional<StrategyDescriptor> find(Slot slot, String name) {
        return catalogue
                .find(slot, name)
                .filter(descriptor -> withdrawn.stream().noneMatch(descriptor.bundle()::isNamed));
    }

    StrategyDescriptor require(Slot slot, String name) {
        return find(slot, name)
                .orElseThrow(() -> new BadInputException("no " + slot.word() + " named \"" + name + "\" is installed"));
    }

    Lease hold(StrategyDescriptor descriptor) {
        return catalogue.hold(descriptor);
    }

    Workers workers() {
        return workers;
    }

    /** In ticks. */
    public int latency(Slot slot) {
        return latency.applyAsInt(slot);
    }

    int nextInstance() {
        return instances++;
    }

    void listen(int instance, List<Sensor> sensors) {
        var before = sensors.isEmpty() ? listeners.remove(instance) : listeners.put(instance, sensors);
        listenersChanged |= before != null || !sensors.isEmpty();
    }
}
