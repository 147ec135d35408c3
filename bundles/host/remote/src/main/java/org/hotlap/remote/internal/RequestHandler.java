package org.hotlap.remote.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Slot;
import org.hotlap.catalogue.StrategyChoice;
import org.hotlap.catalogue.StrategyChoiceReader;
import org.hotlap.cli.CommandResult;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverStatus;
import org.hotlap.files.Node;
import org.hotlap.remote.operator.OperatorControls;
import org.hotlap.slots.Lineup;
import org.hotlap.slots.journal.DriverEvent;
import org.hotlap.slots.journal.Request;
import org.hotlap.slots.journal.ZoneReader;
import org.hotlap.track.laps.Corners;

/** Answers requests about running cars. All the waiting is done here, and none by a driver. */
public final class RequestHandler {
    private static final Duration STATUS_TIMEOUT = Duration.ofSeconds(10);

    /** Making an instance and warming it up both have their own limits, which come sooner. */
    private static final Duration SWAP_TIMEOUT = Duration.ofSeconds(90);

    private final List<Driver> drivers;
    private final Catalogue catalogue;
    private final Optional<OperatorControls> controls;

    private record Swapped(String car, boolean done, double timeS, String detail) {}

    public RequestHandler(List<Driver> drivers, Catalogue catalogue, Optional<OperatorControls> controls) {
        this.controls = controls;
        this.drivers = drivers;
        this.catalogue = catalogue;
    }

    /** The status of the cars that the request names, or with the key {@code swap}, {@code zones} or {@code order}, the outcome of that. */
    public CommandResult answer(Node request) {
        request.allowOnly("format", "car", "swap", "folder", "order", "zones");
        var cars = request.find("car")
                .map(name -> List.of(name.oneOf(drivers, d -> d.name().toLowerCase(Locale.ROOT))))
                .orElse(drivers);
        var order = request.find("order");
        if (order.isPresent()) {
            return controls.orElseThrow(() -> new BadInputException(
                            "That run is a simulated race. Only \"hotlap drive\" takes this order."))
                    .obey(order.get()
                            .oneOf(
                                    List.of(OperatorControls.Order.values()),
                                    known -> known.name().toLowerCase(Locale.ROOT)));
        }
        var zones = request.find("zones");
        if (zones.isPresent()) {
            return setZones(
                    cars,
                    new Request.SetZones(
                            ZoneReader.read(zones.get(), Corners.of(cars.get(0).track()))));
        }
        var statuses = await(cars.stream().map(Driver::statusSoon).toList(), STATUS_TIMEOUT);
        var swap = request.find("swap");
        if (swap.isEmpty()) {
            return controls.map(OperatorControls::status)
                    .map(link -> new CommandResult(
                            Map.of("cars", statuses, "link", link.json()), StatusText.of(statuses) + link.text()))
                    .orElseGet(() -> new CommandResult(Map.of("cars", statuses), StatusText.of(statuses)));
        }
        var wanted = read(
                swap.get(),
                new StrategyChoiceReader(
                        catalogue, Path.of(request.get("folder").text())));
        statuses.forEach(status -> check(status, wanted, catalogue));
        var events = await(cars.stream().map(car -> car.request(wanted)).toList(), SWAP_TIMEOUT);
        var swaps = IntStream.range(0, cars.size())
                .mapToObj(i -> swapped(cars.get(i), events.get(i)))
                .toList();
        return new CommandResult(
                Map.of("swaps", swaps),
                swaps.stream()
                        .map(s -> s.car() + ": " + (s.done() ? "" : "not swapped: ") + s.detail())
                        .collect(Collectors.joining("\n")),
                swaps.stream().allMatch(Swapped::done));
    }

    private static CommandResult setZones(List<Driver> cars, Request.SetZones request) {
        var events = await(cars.stream().map(car -> car.request(request)).toList(), STATUS_TIMEOUT);
        return new CommandResult(
                Map.of("zones", request.zones()),
                IntStream.range(0, cars.size())
                        .mapToObj(i -> cars.get(i).name() + ": " + events.get(i).detail())
                        .collect(Collectors.joining("\n")));
    }

    private static Swapped swapped(Driver car, DriverEvent event) {
        return new Swapped(car.name(), event.kind() == DriverEvent.Kind.SWAP, event.time(), event.detail());
    }

    private static Request read(Node swap, StrategyChoiceReader choices) {
        swap.allowOnly(Slot.KEYS);
        if (swap.entries().size() != 1) {
            throw swap.error("name one slot.");
        }
        var entry = swap.entries().entrySet().iterator().next();
        var slot = Slot.withKey(entry.getKey()).orElseThrow();
        return Request.SlotChange.of(slot, choices.readAll(slot, entry.getValue()));
    }

    /** Refuses what could never work with the planner and controller now in charge. */
    public static void check(DriverStatus status, Request request, Catalogue catalogue) {
        Function<Slot, StrategyChoice> inCharge = slot -> StrategyChoice.of(status.slots().stream()
                .filter(s -> s.slot().equals(slot.word()))
                .flatMap(s -> Stream.ofNullable(s.inCharge()))
                .findFirst()
                .orElse(slot.standard()));
        Lineup.of(slot -> List.of(inCharge.apply(slot))).after(request).check(catalogue);
    }

    private static <T> List<T> await(List<CompletableFuture<T>> answers, Duration timeout) {
        try {
            CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
                    .get(timeout.toSeconds(), TimeUnit.SECONDS);
            return answers.stream().map(CompletableFuture::join).toList();
        } catch (TimeoutException | ExecutionException | InterruptedException e) {
            throw new BadInputException(
                    "The car gave no answer within " + timeout.toSeconds() + " s. Is it still driving?", e);
        }
    }
}
