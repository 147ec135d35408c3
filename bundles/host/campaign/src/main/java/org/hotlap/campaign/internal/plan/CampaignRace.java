package org.hotlap.campaign.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One race of a campaign.
 *
 * @param number from 1
 * @param varied by key
 * @param arguments of {@code hotlap race}
 */
public record CampaignRace(int number, Map<String, Object> varied, List<String> arguments) {
    /** The line for a POSIX shell that runs this race alone, from any folder. */
    public String command(Path launcher) {
        return Stream.concat(Stream.of(launcher.toString(), "race"), arguments.stream())
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
