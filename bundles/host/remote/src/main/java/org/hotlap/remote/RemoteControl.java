package org.hotlap.remote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hotlap.api.BadInputException;
import org.hotlap.catalogue.Catalogue;
import org.hotlap.catalogue.Lease;
import org.hotlap.driver.Driver;
import org.hotlap.driver.DriverStatus;
import org.hotlap.remote.internal.Endpoint;
import org.hotlap.remote.internal.RequestHandler;
import org.hotlap.remote.internal.Sockets;
import org.hotlap.remote.operator.OperatorControls;
import org.hotlap.slots.journal.Request;

/** Lets {@code hotlap status} and {@code hotlap swap} reach running cars, from this machine and this user only. */
public final class RemoteControl {
    private RemoteControl() {}

    /** Answers until the lease is closed. If that cannot be done, standard error says why, and the cars drive without. */
    public static Lease serve(List<Driver> drivers, Catalogue catalogue) {
        return serve(drivers, catalogue, Optional.empty());
    }

    /** The same for a car that may be on a link, which can be armed too. */
    public static Lease serve(List<Driver> drivers, Catalogue catalogue, Optional<OperatorControls> controls) {
        try {
            return new Endpoint(Sockets.own(), new RequestHandler(List.copyOf(drivers), catalogue, controls)::answer);
        } catch (IOException | BadInputException e) {
            System.err.println("\"hotlap status\" and \"hotlap swap\" cannot reach this run: " + e.getMessage());
            return () -> {};
        }
    }

    /** Refuses a swap that could never work with the strategies that are in charge. */
    public static void check(DriverStatus status, Request swap, Catalogue catalogue) {
        RequestHandler.check(status, swap, catalogue);
    }

    /**
     * Where running cars announce themselves. Only this user can enter it.
     *
     * @throws BadInputException if it cannot be made so
     */
    public static Path folder() {
        return Sockets.folder();
    }
}
