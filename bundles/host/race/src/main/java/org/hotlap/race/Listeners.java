package org.hotlap.race;

import java.util.List;
import java.util.function.Supplier;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Command;
import org.hotlap.api.geometry.Vector;
import org.hotlap.api.sensing.Readings;
import org.hotlap.slots.journal.Answer;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.journal.Request;

/** Makes one journal and one display of those of several listeners. */
public final class Listeners {
    private Listeners() {}

    public static Journal journal(List<Journal> journals) {
        return journals.stream()
                .filter(journal -> !journal.equals(Journal.NONE))
                .reduce(BothJournals::new)
                .orElse(Journal.NONE);
    }

    static Display display(List<Display> displays) {
        return displays.stream()
                .filter(display -> !display.equals(Display.NONE))
                .reduce(BothDisplays::new)
                .orElse(Display.NONE);
    }

    private record BothJournals(Journal first, Journal second) implements Journal {
        @Override
        public void read(long tick, Readings readings) {
            first.read(tick, readings);
            second.read(tick, readings);
        }

        @Override
        public void requested(long tick, Request request) {
            first.requested(tick, request);
            second.requested(tick, request);
        }

        @Override
        public void answered(long tick, Answer answer) {
            first.answered(tick, answer);
            second.answered(tick, answer);
        }

        @Override
        public void happened(long tick, DriverEvent event) {
            first.happened(tick, event);
            second.happened(tick, event);
        }

        @Override
        public void sent(long tick, Command command, int[] cues) {
            first.sent(tick, command, cues);
            second.sent(tick, command, cues);
        }
    }

    private record BothDisplays(Display first, Display second) implements Display {
        @Override
        public void paths(String layer, Supplier<List<List<Vector>>> paths) {
            first.paths(layer, paths);
            second.paths(layer, paths);
        }

        @Override
        public void value(String name, double value) {
            first.value(name, value);
            second.value(name, value);
        }
    }
}
