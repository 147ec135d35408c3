package org.hotlap.pitwall.radio;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.driver.Driver;
import org.hotlap.files.Node;
import org.hotlap.files.Numerals;
import org.hotlap.files.Spelling;
import org.hotlap.profile.CarEntry;
import org.hotlap.profile.Profile;
import org.hotlap.remote.RemoteControl;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.journal.ZoneReader;
import org.jspecify.annotations.Nullable;

/** Turns orders into requests to the drivers, within what the profile allows. */
public final class OrderHandler implements Consumer<RadioOrder> {
    private static final long STATUS_MS = 200;

    private final Profile profile;
    private final Catalogue catalogue;
    private final List<Driver> drivers;
    private final StrategyChoiceReader choices;

    /** The drivers are in grid order. */
    public OrderHandler(Profile profile, List<Driver> drivers, Catalogue catalogue) {
        this.profile = profile;
        this.drivers = drivers;
        this.catalogue = catalogue;
        choices = new StrategyChoiceReader(catalogue, Path.of(""));
    }

    /**
     * Passes an order on.
     *
     * @throws BadInputException if it is refused
     */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // the driver reports the outcome as an event
    public void accept(RadioOrder order) {
        var names = profile.cars().stream().map(CarEntry::name).toList();
        int car = names.indexOf(order.car());
        if (car < 0) {
            throw new BadInputException(
                    "no car is named \"" + order.car() + "\". " + Spelling.advice(order.car(), "Running", names));
        }
        drivers.get(car)
                .request(
                        switch (order.action()) {
                            case "stop" -> new Request.Stop();
                            case "pit" -> new Request.Pit();
                            case "resume" -> new Request.Resume();
                            case "limit" ->
                                limit(order.speedMps(), profile.cars().get(car));
                            case "swap" -> swap(order, drivers.get(car));
                            case "zones" ->
                                new Request.SetZones(ZoneReader.read(
                                        Node.parse("{\"zones\":" + order.zones() + "}", "the command")
                                                .get("zones"),
                                        profile.course().corners()));
                            case "creep" ->
                                new Request.Creep(
                                        Node.of(String.valueOf(order.steer()), "steer")
                                                .number(-1, 1),
                                        Node.of(String.valueOf(order.pace()), "pace")
                                                .number(0, 1));
                            default ->
                                throw new BadInputException(
                                        "the action is none of stop, pit, resume, limit, swap, zones and creep.");
                        });
    }

    private static Request limit(@Nullable Double speed, CarEntry car) {
        if (speed == null || !Double.isFinite(speed) || speed < 0) {
            throw new BadInputException("give a speed of 0 m/s or more.");
        }
        if (speed > car.speedCeiling()) {
            throw new BadInputException(Numerals.show(speed) + " m/s is above the profile's ceiling of "
                    + Numerals.show(car.speedCeiling()) + " m/s.");
        }
        return new Request.LimitSpeed(speed);
    }

    private Request swap(RadioOrder order, Driver driver) {
        var slot = Node.of(String.valueOf(order.slot()), "slot").oneOf(List.of(Slot.values()), Slot::word);
        var swap = new Request.Swap(slot, choices.named(slot, String.valueOf(order.strategy())));
        // The radio cannot wait long. Without the status, the driver finds out by trying the strategy.
        driver.statusSoon()
                .thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), STATUS_MS, TimeUnit.MILLISECONDS)
                .join()
                .ifPresent(status -> RemoteControl.check(status, swap, catalogue));
        return swap;
    }
}
