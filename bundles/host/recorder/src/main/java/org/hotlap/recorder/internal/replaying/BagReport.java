package org.hotlap.recorder.internal.replaying;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hotlap.cli.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * What the stack made of a bag.
 *
 * @param messages by each topic that the link reads, how many the bag has
 * @param localizedS for how long the stack had a state
 * @param offTrackS for how long that was off the paving, which shows a survey or an origin that is wrong
 * @param meanPositionErrorM as the localizer claims it
 * @param opponents how many the tracker has numbered
 * @param events the first of the driver's
 */
record BagReport(
        int format,
        double durationS,
        Map<String, Long> messages,
        @Nullable String damage,
        double localizedS,
        double offTrackS,
        double meanPositionErrorM,
        double topSpeedMps,
        int opponents,
        List<Event> events) {
    static final int FORMAT = 1;

    record Event(double tS, String kind, String detail) {}

    String text() {
        var rows = messages.entrySet().stream()
                .map(topic -> List.of(String.valueOf(topic.getValue()), topic.getKey()))
                .toList();
        var text = new StringBuilder(TextTable.indented(List.of("Messages", "Topic"), rows, "Topic"::equals));
        events.forEach(event ->
                text.append(String.format(Locale.ROOT, "%8.2f s  %s: %s%n", event.tS(), event.kind(), event.detail())));
        if (damage != null) {
            text.append("The bag was read as far as it is sound: ")
                    .append(damage)
                    .append(".\n");
        }
        return text
                + String.format(
                        Locale.ROOT,
                        "Localized for %.1f of %.1f s, to %.2f m by its own estimate; off the track for %.1f s. Top speed %.1f m/s. Opponents tracked: %d.",
                        localizedS,
                        durationS,
                        meanPositionErrorM,
                        offTrackS,
                        topSpeedMps,
                        opponents);
    }
}
