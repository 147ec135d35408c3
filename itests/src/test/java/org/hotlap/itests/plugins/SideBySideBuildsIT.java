package org.hotlap.itests.plugins;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import javax.inject.Inject;
import org.hotlap.catalogue.PluginService;
import org.hotlap.catalogue.Slot;
import org.hotlap.files.Node;
import org.hotlap.profile.Overrides;
import org.hotlap.profile.Profile;
import org.hotlap.race.Race;
import org.hotlap.slots.schedule.Schedule;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;

/** Two builds of one controller inside Felix. */
@RunWith(PaxExam.class)
public class SideBySideBuildsIT {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Inject
    PluginService plugins;

    @Configuration
    public Option[] configuration() {
        return Distribution.options();
    }

    @Test
    public void theyRaceAndShadowEachOtherAndOneOutlivesTheOther() {
        var root = folder.getRoot().toPath();
        Jars.put(root.resolve("tuesday"), "lqr.jar", Jars.versioned("control-lqr", "90.1.0"));
        Jars.put(root.resolve("wednesday"), "lqr.jar", Jars.versioned("control-lqr", "90.2.0"));
        var profile = Profile.read(Node.parse("""
   plugins: [wednesday, tuesday]
   track: lvms
   laps: 1
   start: flying
   cars:
     - {name: red, controller: {use: lqr@90.1.0, shadow: lqr@90.2.0}}
     - {name: blue, controller: {use: lqr, fallback: lqr@90.1.0}}
   events: [{at_s: 20, stop_bundle: control-lqr@90.2.0}]
   """, "race.yaml"), root, Overrides.NONE, plugins);
        org.junit.Assert.assertNotSame(
                plugins.require(Slot.CONTROLLER, "lqr").strategy().getClass(),
                plugins.require(Slot.CONTROLLER, "lqr@90.1.0").strategy().getClass());
        try (var race = new Race(profile, plugins, Schedule.lockStep(), List.of())) {
            var result = race.run();
            String story = result.events().toString();
            var red = result.cars().stream()
                    .filter(car -> car.name().equals("red"))
                    .findFirst()
                    .orElseThrow();
            assertTrue(
                    story,
                    result.cars().stream().allMatch(car -> car.status().equals("finished") && car.collisions() == 0));
            assertEquals("lqr@90.1.0", red.strategies().get("controller"));
            assertEquals(2000, (double) red.shadows().get(0).compared(), 5);
            assertEquals(
                    List.of("blue controller: lqr (control-lqr 90.2.0) was stopped; lqr@90.1.0 takes over"),
                    result.events().stream()
                            .filter(event -> event.kind().equals("fallback"))
                            .map(event -> event.car() + " " + event.detail())
                            .toList());
        }
    }
}
