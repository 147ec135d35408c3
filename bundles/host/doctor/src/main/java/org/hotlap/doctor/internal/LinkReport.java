package org.hotlap.doctor.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Command;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.catalogue.PluginService;
import org.hotlap.cli.CommandResult;
import org.hotlap.cli.TextTable;
import org.hotlap.driver.Driver;
import org.hotlap.link.Links;
import org.hotlap.profile.Profile;
import org.hotlap.race.live.LinkSetup;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.vehicle.Vehicle;
import org.hotlap.vehicle.link.LinkProbe;

/**
 * What was heard on a profile's links.
 *
 * @param problems how many of the findings have a remedy
 */
record LinkReport(int format, double seconds, long problems, List<LinkProbe.Finding> findings) {
    private static final int FORMAT = 1;

    static LinkReport of(Profile profile, PluginService plugins, Links links, double seconds) {
        var linkSet = LinkSetup.configure(LinkSetup.watchdogConfig(profile), links);
        var findings = linkSet.examine(sensorsInUse(profile, plugins, linkSet.sensors()), seconds);
        return new LinkReport(
                FORMAT,
                seconds,
                findings.stream().filter(finding -> finding.remedy() != null).count(),
                findings);
    }

    CommandResult result() {
        var rows = findings.stream()
                .map(finding -> Stream.of(
                                finding.remedy() != null ? "FAIL" : finding.present() ? "ok" : "absent",
                                finding.name(),
                                Objects.toString(finding.type(), "-"),
                                Objects.toString(finding.rateHz(), "-"),
                                finding.detail())
                        .map(LinkReport::printable)
                        .toList())
                .toList();
        var lines = new ArrayList<>(TextTable.lines(
                List.of("", "Topic or signal", "Type or message", "Hz", "QoS or value"),
                rows,
                heading -> !heading.equals("Hz")));
        lines.add("");
        findings.stream()
                .filter(finding -> finding.remedy() != null)
                .forEach(finding -> lines.add(printable(finding.name() + ": " + finding.remedy() + ".")));
        if (problems == 0) {
            lines.add("All that the profile needs is there.");
        }
        return new CommandResult(this, String.join("\n", lines), problems == 0);
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cntrl}", "?");
    }

    /** Only the strategies know which sensors they read, and a driver asks its car for those at the first tick. */
    private static Set<Sensor> sensorsInUse(Profile profile, PluginService plugins, List<Sensor> sensors) {
        var used = new HashSet<Sensor>();
        var car = new Vehicle() {
            @Override
            public List<Sensor> sensors() {
                return sensors;
            }

            @Override
            public void listenTo(Set<Sensor> wanted) {
                used.addAll(wanted);
            }

            @Override
            public Readings read() {
                return new Readings(0, List.of());
            }

            @Override
            public void send(Command command) {}
        };
        try (var driver = new Driver(
                profile.driverConfig(0, sensors, Display.NONE),
                plugins,
                car,
                Schedule.lockStep(),
                event -> {},
                Journal.NONE)) {
            driver.tick();
        }
        return used;
    }
}
