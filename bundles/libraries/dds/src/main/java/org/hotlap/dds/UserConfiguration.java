package org.hotlap.dds;

import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.files.TextFile;

/** The Cyclone DDS configuration in CYCLONEDDS_URI: XML, or the names of files with it, with commas between them. */
record UserConfiguration(String value) {
    private static final Pattern INTERFACE =
            Pattern.compile("(?i)<NetworkInterface\\s([^>]*+)>|<NetworkInterfaceAddress>([^<]*+)");
    private static final Pattern NAME = Pattern.compile("(?i)\\bname\\s*+=\\s*+[\"']([^\"']*+)");

    /**
     * Whether the link has to name its interface. Cyclone DDS adds to a list of them, and refuses one that is named twice.
     *
     * @throws BadInputException if this configuration would open another interface than the link's
     */
    boolean leavesInterfaceTo(String device) {
        if (device.equals(DdsNetwork.AUTOMATIC)) {
            return false;
        }
        var named = INTERFACE
                .matcher(xml())
                .results()
                .map(UserConfiguration::device)
                .distinct()
                .toList();
        if (!named.isEmpty() && !named.equals(List.of(device))) {
            throw new BadInputException(
                    "CYCLONEDDS_URI names the interfaces " + String.join(", ", named) + ", and the link is on " + device
                            + ". Write interface: auto in the link to use the former, or unset the variable.");
        }
        return named.isEmpty();
    }

    private static String device(MatchResult element) {
        String text =
                Objects.requireNonNullElse(element.group(1), element.group(2)).strip();
        var name = NAME.matcher(text);
        return name.find() ? name.group(1) : text;
    }

    private String xml() {
        return Stream.of(value.split(",", -1))
                .map(String::strip)
                .map(part -> {
                    var file = new File(part.replaceFirst("^file://", ""));
                    return file.isFile() ? TextFile.read(file.toPath(), 1) : part;
                })
                .collect(Collectors.joining(","))
                .replaceAll("(?s)<!--.*?-->", "");
    }
}
