package org.hotlap.ros2.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.dds.Participant;
import org.hotlap.ros2.internal.chassis.Commands;
import org.hotlap.ros2.internal.chassis.ReportReader;
import org.hotlap.ros2.internal.sensors.Channel;
import org.hotlap.ros2.internal.sensors.Reception;
import org.hotlap.ros2.internal.topics.Feed;
import org.hotlap.ros2.internal.topics.Inbox;
import org.hotlap.vehicle.link.Demand;
import org.hotlap.vehicle.link.Intake;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's end. Sweeps and pictures are decoded on a thread of their own, so that they hold up no other reading. */
final class StackSide implements StackEnd {
    private final Participant participant;
    private final Inbox reports;
    private final Inbox scans;
    private final Viewer viewer;
    private final Optional<ReportReader> chassis;
    private final Optional<Commands> commands;
    private final List<Feed<?>> chassisFeeds;
    private final Map<Channel, List<Feed<?>>> sensorFeeds = new LinkedHashMap<>();

    StackSide(Ros2Connection link, Intake intake) {
        participant = Participant.join(link.network());
        chassis = link.chassis().map(routes -> new ReportReader(routes, intake));
        commands = link.chassis().map(routes -> new Commands(routes, participant, intake));
        chassisFeeds = chassis.map(ReportReader::feeds).orElse(List.of());
        var reception = new Reception(intake, link.motion(), link.byGps());
        link.channels().forEach(channel -> sensorFeeds.put(channel, channel.feeds(reception)));
        viewer = new Viewer(link.viewer(), participant);
        reports = new Inbox("ros2-reports", participant, intake);
        scans = new Inbox("ros2-scans", participant, intake);
        reports.follow(chassisFeeds);
    }

    @Override
    public void listenTo(Set<Sensor> sensors) {
        var small = new ArrayList<>(chassisFeeds);
        var large = new ArrayList<Feed<?>>();
        sensorFeeds.forEach((channel, feeds) -> {
            if (sensors.contains(channel.sensor())) {
                (channel.bulky() ? large : small).addAll(feeds);
            }
        });
        reports.follow(small);
        scans.follow(large);
    }

    @Override
    public void poll() {
        reports.poll();
    }

    @Override
    public void send(Demand demand) {
        commands.orElseThrow().send(demand, chassis.orElseThrow().gear());
    }

    @Override
    public void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        viewer.show(car, plan, opponents);
    }

    @Override
    public void close() {
        reports.close();
        scans.close();
        participant.close();
    }
}
