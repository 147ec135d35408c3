package org.hotlap.race;

import java.util.List;
import org.hotlap.api.Display;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.slots.journal.Journal;

/** Follows a race without changing it. Calls come from the thread that sends the commands, one at a time. */
public interface RaceListener {
    /** What the driver of the car at a place on the grid is to report to. Asked once, before the start. */
    default Journal journal(int car, List<Sensor> sensors) {
        return Journal.NONE;
    }

    /** Where that car's strategies show their work. Asked once, after its journal. */
    default Display display(int car) {
        return Display.NONE;
    }

    /** Every driver is ready, and the first tick comes next. */
    default void begin(Race race) {}

    /** The race as it stands at a tick, counted from 0, once the drivers have sent their commands. */
    default void watch(Race race, long tick) {}

    default void happened(RaceEvent event) {}
}
