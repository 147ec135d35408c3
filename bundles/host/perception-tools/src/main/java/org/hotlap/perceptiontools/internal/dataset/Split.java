package org.hotlap.perceptiontools.internal.dataset;

import java.util.Locale;

/** The two parts of a data set. Every tenth scene is for validation. */
enum Split {
    TRAIN,
    VAL;

    private static final int SCENES_PER_VALIDATION = 10;

    static Split of(int sceneNumber) {
        return sceneNumber % SCENES_PER_VALIDATION == SCENES_PER_VALIDATION - 1 ? VAL : TRAIN;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
