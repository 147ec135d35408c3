package org.hotlap.driver.internal.estimation;

import java.util.Optional;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.LocalizerStatus;

/** A localizer's answer, with its status at that moment. */
record Localization(Optional<CarState> state, LocalizerStatus status) {}
