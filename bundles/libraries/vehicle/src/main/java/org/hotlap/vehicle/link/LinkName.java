package org.hotlap.vehicle.link;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;

/** Names a {@link Link} or a {@link CanTransport} in its bundle's manifest, so that it is started only when used. */
@Capability(namespace = LinkName.NAMESPACE, name = "${#value}")
@Target(ElementType.TYPE)
public @interface LinkName {
    String NAMESPACE = "hotlap.link";

    String value();
}
