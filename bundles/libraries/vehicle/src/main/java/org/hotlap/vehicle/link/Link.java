package org.hotlap.vehicle.link;

/** The OSGi service that a link bundle registers. Its component is marked with {@link LinkName}. */
public interface Link {
    /** As profiles name it. */
    String name();

    /**
     * Reads and checks the settings. It opens nothing and needs no system library.
     *
     * @throws BadInputException if they cannot work
     */
    Connection configure(LinkContext context);
}
