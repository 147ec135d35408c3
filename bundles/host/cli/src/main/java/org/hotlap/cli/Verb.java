package org.hotlap.cli;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Capability;

/** Names a top-level command in its bundle's manifest, so that the bundle is started only when that command is run. */
@Capability(namespace = Verb.NAMESPACE, name = "${#value}")
@Target(ElementType.TYPE)
public @interface Verb {
    String NAMESPACE = "hotlap.command";

    String value();
}
