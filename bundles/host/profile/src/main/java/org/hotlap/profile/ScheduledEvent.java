package org.hotlap.profile;

import java.util.List;
import org.hotlap.sim.world.Fault;
import org.hotlap.slots.journal.Request;
import org.hotlap.vehicle.link.WireFault;

/** Something that a profile makes happen during a race. */
public sealed interface ScheduledEvent {
    /** In seconds from the start. */
    double time();

    /** What happens, without the place that it waits for. */
    default ScheduledEvent event() {
        return this;
    }

    /** A request to the driver of the car at a place on the grid: a swap, or the operator's order. */
    record Ask(double time, int car, Request request) implements ScheduledEvent {}

    /** Race control shows some cars a track flag, by its code. */
    record ShowTrackFlag(double time, List<Integer> cars, int code) implements ScheduledEvent {}

    /** Race control shows some cars a flag of their own, by its code. */
    record ShowVehicleFlag(double time, List<Integer> cars, int code) implements ScheduledEvent {}

    /** A car has a fault for so many seconds, which may be infinite. */
    record Inject(double time, int car, Fault fault, double duration) implements ScheduledEvent {}

    /** The simulated car on a link has a fault of the link for so many seconds, which may be infinite. */
    record LinkFault(double time, WireFault fault, double duration) implements ScheduledEvent {}

    /**
     * Another event, once the first of some cars has come to a place.
     *
     * @param lap from 1; the roll up to the line is no lap
     */
    record AtPlace(List<Integer> cars, int lap, double s, ScheduledEvent event) implements ScheduledEvent {
        @Override
        public double time() {
            return 0;
        }
    }

    /** A strategy bundle is stopped, for all cars. */
    record StopBundle(double time, String bundle) implements ScheduledEvent {}
}
