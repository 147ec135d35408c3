package org.hotlap.recorder.internal.replaying;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Display;
import org.hotlap.api.driving.Tick;
import org.hotlap.api.geometry.Angles;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.driver.Driver;
import org.hotlap.files.CsvRows;
import org.hotlap.link.LinkSet;
import org.hotlap.link.LinkedCar;
import org.hotlap.link.StackLinks;
import org.hotlap.mcap.Bag;
import org.hotlap.profile.Profile;
import org.hotlap.recorder.Recorder;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Journal;
import org.hotlap.slots.schedule.Schedule;
import org.hotlap.vehicle.link.Playback;

/** Runs a driver on a bag, as if it listened on the profile's links while the bag was recorded. */
final class BagReplay implements Playback {
    private static final String HEADER =
            "t_s,x_m,y_m,yaw_rad,vx_mps,vy_mps,yaw_rate_radps,position_error_m,s_m,d_m,opponents\n";
    private static final double LONGEST_GAP_S = 600;
    private static final int MOST_EVENTS = 200;

    private final Bag bag;
    private final Profile profile;
    private final Map<String, List<Consumer<Recorded>>> takers = new TreeMap<>();
    private final List<BagReport.Event> events = new ArrayList<>();
    private final Set<Integer> opponents = new HashSet<>();
    private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    private long ticks;
    private long ticksOffTrack;
    private double now;

    BagReplay(Bag bag, Profile profile) {
        this.bag = bag;
        this.profile = profile;
    }

    @Override
    public void subscribe(String topic, Consumer<Recorded> taker) {
        takers.computeIfAbsent(topic, none -> new ArrayList<>()).add(taker);
    }

    /** Plays the whole bag, and gives {@code rows} the estimated states as CSV. */
    BagReport run(LinkSet linkSet, Catalogue catalogue, Optional<Recorder> recorder, Consumer<String> rows) {
        rows.accept(HEADER);
        try (var ends = new StackLinks(linkSet.playing(this), () -> now)) {
            var car = new LinkedCar(ends, true);
            var journal = recorder.map(
                            open -> open.journal(profile.cars().get(0).name(), car.sensors()))
                    .orElse(Journal.NONE);
            try (var driver = new Driver(
                    profile.driverConfig(0, car.sensors(), Display.NONE),
                    catalogue,
                    car,
                    Schedule.lockStep(),
                    this::note,
                    journal)) {
                recorder.ifPresent(Recorder::start);
                play(() -> tick(driver, rows));
            }
        }
        var counts = new TreeMap<String, Long>();
        takers.keySet().forEach(topic -> counts.put(topic, 0L));
        bag.counts().forEach((topic, count) -> counts.computeIfPresent(absolute(topic), (same, sum) -> sum + count));
        return new BagReport(
                BagReport.FORMAT,
                seconds(ticks),
                counts,
                bag.damage().orElse(null),
                seconds(speeds.getCount()),
                seconds(ticksOffTrack),
                errors.getAverage(),
                Math.max(0, speeds.getMax()),
                opponents.size(),
                events);
    }

    /** The first tick subscribes. Each message then arrives at the time at which it was recorded. */
    private void play(Runnable tick) {
        tick.run();
        var start = OptionalLong.empty();
        for (var message : bag.messages(channel -> takers.containsKey(absolute(channel.topic())))) {
            start = OptionalLong.of(start.orElse(message.logTime()));
            double arrival = (message.logTime() - start.getAsLong()) / 1e9;
            if (arrival - now > LONGEST_GAP_S) {
                throw new BadInputException(bag.path() + ": nothing was recorded for " + Math.round(arrival - now)
                        + " s, which is past the limit. Replay each part alone.");
            }
            while ((double) ticks * Tick.PERIOD < arrival) {
                tick.run();
            }
            now = Math.max(now, arrival);
            var schema = message.channel().schema();
            var recorded = new Recorded(schema.name(), schema.definition(), message.data());
            List.copyOf(takers.getOrDefault(absolute(message.channel().topic()), List.of()))
                    .forEach(taker -> taker.accept(recorded));
        }
        if (start.isEmpty()) {
            throw new BadInputException(
                    bag.path() + ": it has none of the link's topics, " + String.join(", ", takers.keySet())
                            + ". Name its own under topics; \"hotlap inspect\" lists them.");
        }
        tick.run();
    }

    private void tick(Driver driver, Consumer<String> rows) {
        now = (double) ticks++ * Tick.PERIOD;
        driver.tick();
        driver.snapshot().ifPresent(snapshot -> {
            var car = snapshot.car();
            speeds.accept(car.speed());
            errors.accept(car.positionError());
            ticksOffTrack += profile.course().track().pastPaving(snapshot.place()) > 0 ? 1 : 0;
            snapshot.opponents().forEach(opponent -> opponents.add(opponent.id()));
            var row = new CsvRows()
                    .number(now, 2)
                    .number(car.pose().x(), 4)
                    .number(car.pose().y(), 4)
                    .number(Angles.wrap(car.pose().yaw()), 6);
            row.number(car.vx(), 4).number(car.vy(), 4).number(car.yawRate(), 6).number(car.positionError(), 4);
            rows.accept(row.number(snapshot.place().s(), 2)
                    .number(snapshot.place().d(), 3)
                    .number(snapshot.opponents().size())
                    .end()
                    .toString());
        });
    }

    private void note(DriverEvent event) {
        if (events.size() < MOST_EVENTS) {
            events.add(new BagReport.Event(
                    Math.rint(100 * event.time()) / 100, event.kind().word(), event.detail()));
        }
    }

    private static String absolute(String topic) {
        return topic.startsWith("/") ? topic : "/" + topic;
    }

    private static double seconds(long count) {
        return Math.rint(100 * (double) count * Tick.PERIOD) / 100;
    }
}
