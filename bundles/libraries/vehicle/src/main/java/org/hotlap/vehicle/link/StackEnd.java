package org.hotlap.vehicle.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;

/** The stack's end of a link. Its methods are called from the thread that ticks, and must not wait. */
public interface StackEnd extends AutoCloseable {
    /** Names the sensors to report from now on. A link that carries the commands always reports the chassis. */
    void listenTo(Set<Sensor> sensors);

    /** A tick is about to read. A link may hand over what has arrived now, in place of doing so on its own threads. */
    default void poll() {}

    /** Called at every tick on the link that carries the commands, and never when only listening. */
    void send(LinkCommand demand);

    /** The state, plan and opponents, for a viewer: 25 times a second, after the command. Never when only listening. */
    default void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {}

    /** The track, for a viewer: once, before the first tick. Never when only listening. */
    default void show(Track track) {}

    @Override
    void close();
}
