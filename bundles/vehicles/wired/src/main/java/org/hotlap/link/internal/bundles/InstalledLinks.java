package org.hotlap.link.internal.bundles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hotlap.api.road.Track;
import org.hotlap.files.Node;
import org.hotlap.link.LinkSet;
import org.hotlap.link.Links;
import org.hotlap.vehicle.calibration.Calibration;
import org.hotlap.vehicle.link.CanTransport;
import org.hotlap.vehicle.link.Connection;
import org.hotlap.vehicle.link.Link;
import org.hotlap.vehicle.link.LinkContext;
import org.hotlap.vehicle.link.LinkName;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Starts the bundle of a link or transport when a profile names it. */
@Component(service = Links.class)
public final class InstalledLinks implements Links {
    private final BundleContext context;

    @Activate
    public InstalledLinks(BundleContext context) {
        this.context = context;
    }

    @Override
    public LinkSet configure(List<Node> links, Path folder, Calibration calibration, Track track) {
        var connections = new ArrayList<Connection>();
        for (var settings : links) {
            var linkContext = new LinkContext(
                    settings,
                    folder,
                    connections.isEmpty(),
                    calibration.sensors(),
                    track.origin().orElse(NOWHERE),
                    bus -> find(bus, CanTransport.class, CanTransport::name));
            connections.add(find(settings, Link.class, Link::name).configure(linkContext));
        }
        return new LinkSet(connections, calibration);
    }

    private <T> T find(Node settings, Class<T> type, Function<T, String> name) {
        var use = settings.isMapping() ? settings.get("use") : settings;
        start(use.word()::equals);
        if (services(type).stream().map(name).noneMatch(use.word()::equals)) {
            // The error message lists all that are installed.
            start(any -> true);
        }
        return use.oneOf(services(type), name);
    }

    private void start(Predicate<Object> names) {
        for (Bundle bundle : context.getBundles()) {
            var capabilities = bundle.adapt(BundleRevision.class).getDeclaredCapabilities(LinkName.NAMESPACE);
            try {
                if (capabilities.stream()
                        .map(capability -> capability.getAttributes().get(LinkName.NAMESPACE))
                        .anyMatch(names)) {
                    bundle.start();
                }
            } catch (BundleException e) {
                throw new IllegalStateException("The installation is damaged: " + e.getMessage(), e);
            }
        }
    }

    private <T> List<T> services(Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .map(context::getService)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
