package org.hotlap.recorder.internal.replaying;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a replay found.
 *
 * @param identical whether every command came out the same, and the recording is whole
 * @param gaps what the recording lacks
 * @param changedBundles those that are not the builds that were installed then
 * @param otherPipeline whether another release made the recording, which is a reason for commands to differ
 */
public record ReplayReport(
        int format,
        boolean identical,
        List<CarReport> cars,
        List<String> gaps,
        List<String> changedBundles,
        boolean otherPipeline) {
    private static final int FORMAT = 1;

    /**
     * One car's replay.
     *
     * @param differingTicks those whose command is not the recorded one
     * @param partings where each output first differs, the earliest first
     * @param differences by the part of the command
     * @param overruledTicks those whose command is not the controller's answer, since the host limited or replaced it
     * @param interventions the host's fallbacks, stops and slow-downs during the replay
     */
    public record CarReport(
            String name,
            long ticks,
            long differingTicks,
            List<Parting> partings,
            Map<String, Difference> differences,
            long overruledTicks,
            List<Intervention> interventions) {}

    public record Intervention(double tS, String kind, String detail) {}

    public record Parting(String output, double tS, double sM) {}

    public record Difference(double mean, double max, double maxAtS) {}

    static ReplayReport of(
            List<CarReport> cars, List<String> gaps, List<String> changedBundles, boolean otherPipeline) {
        boolean same = cars.stream().allMatch(car -> car.ticks() > 0 && car.differingTicks() == 0);
        return new ReplayReport(FORMAT, same && gaps.isEmpty(), cars, gaps, changedBundles, otherPipeline);
    }

    String text() {
        var lines = new ArrayList<String>();
        for (var car : cars) {
            lines.add(car.name() + ": " + (car.differingTicks() == 0 ? "all " : car.differingTicks() + " of ")
                    + car.ticks()
                    + (car.differingTicks() == 0 ? " commands are the recorded ones." : " commands differ."));
            car.partings()
                    .forEach(p -> lines.add(String.format(
                            Locale.ROOT, "  %-9s first differs at %.2f s, s = %.0f m", p.output(), p.tS(), p.sM())));
            car.differences()
                    .forEach((name, d) -> lines.add(String.format(
                            Locale.ROOT,
                            "  %-9s differs by %.5f on average, and by %.5f at %.2f s",
                            name,
                            d.mean(),
                            d.max(),
                            d.maxAtS())));
            if (car.differingTicks() > 0) {
                lines.add("  The host limited or replaced the controller's answer at " + car.overruledTicks()
                        + " ticks.");
                car.interventions()
                        .forEach(event -> lines.add(String.format(
                                Locale.ROOT,
                                "  The host intervened at %.2f s, %s: %s",
                                event.tS(),
                                event.kind(),
                                event.detail())));
            }
        }
        gaps.forEach(gap -> lines.add("Gap: " + gap + "."));
        if (!identical && !changedBundles.isEmpty()) {
            lines.add("Changed since the recording: " + String.join(", ", changedBundles) + ".");
        }
        if (!identical && otherPipeline) {
            lines.add(
                    "The recording was made by another release of Hotlap, whose pipeline turned the same readings into other commands. Replay it with that release to get the recorded ones.");
        }
        lines.add(identical ? "Identical." : "Not identical.");
        return String.join("\n", lines);
    }
}
