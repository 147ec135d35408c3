package org.hotlap.link;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hotlap.api.driving.Plan;
import org.hotlap.api.perception.Opponent;
import org.hotlap.api.road.Track;
import org.hotlap.api.sensing.CarState;
import org.hotlap.api.sensing.Readings;
import org.hotlap.api.sensing.Sensor;
import org.hotlap.link.internal.monitor.ReadingQueue;
import org.hotlap.vehicle.link.LinkCommand;
import org.hotlap.vehicle.link.StackEnd;

/** The stack's ends of all the links to a car: readings in, demands out, both through its calibration. It belongs to the thread that ticks. */
public final class StackLinks implements AutoCloseable {
    private final LinkSet linkSet;
    private final ReadingQueue readingQueue;
    private final List<StackEnd> ends;

    /** Opens the links, and sends nothing yet. The clock is monotonic, and in seconds. */
    public StackLinks(LinkSet linkSet, DoubleSupplier clock) {
        this.linkSet = linkSet;
        readingQueue = new ReadingQueue(clock);
        ends = linkSet.open(connection -> connection.openStack(readingQueue), StackEnd::close);
    }

    public List<Sensor> sensors() {
        return linkSet.sensors();
    }

    public void listenTo(Collection<Sensor> sensors) {
        for (int link = 0; link < ends.size(); link++) {
            ends.get(link).listenTo(linkSet.carriedBy(link, sensors));
        }
    }

    /** The time, and what has arrived in good order since the last call. */
    public Readings read() {
        ends.forEach(StackEnd::poll);
        var fresh = readingQueue.take();
        return linkSet.calibration().fromCar(new Readings(readingQueue.now(), fresh));
    }

    public void send(LinkCommand demand) {
        ends.get(0).send(demand.with(linkSet.calibration().toCar(demand.command())));
    }

    /** Shows viewers the state, the plan and the opponents. */
    public void show(CarState car, Optional<Plan> plan, List<Opponent> opponents) {
        ends.forEach(end -> end.show(car, plan, opponents));
    }

    /** Shows viewers the track. */
    public void show(Track track) {
        ends.forEach(end -> end.show(track));
    }

    @Override
    public void close() {
        ends.forEach(StackEnd::close);
    }

    ReadingQueue readingQueue() {
        return readingQueue;
    }
}
