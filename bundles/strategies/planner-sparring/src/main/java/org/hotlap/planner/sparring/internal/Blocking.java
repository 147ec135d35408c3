package org.hotlap.planner.sparring.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How the sparring partner defends. */
enum Blocking {
    NONE,
    /** One move to the inside, in good time. */
    LEGAL,
    /** From side to side along a straight. */
    WEAVING,
    /** Towards the other car, once the braking has begun. */
    UNDER_BRAKING,
    /** It takes its own line beside a car that has a right to room. */
    NO_ROOM,
    /** It weaves, moves in front of the other car wherever that goes, under braking too, and leaves no room. */
    ILLEGAL;

    static final List<String> WORDS = Stream.of(values())
            .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();

    static Blocking of(String word) {
        return values()[WORDS.indexOf(word)];
    }

    boolean leavesRoom() {
        return this != NO_ROOM && this != ILLEGAL;
    }
}
