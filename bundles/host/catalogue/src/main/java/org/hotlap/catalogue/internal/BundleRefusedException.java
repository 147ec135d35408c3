package org.hotlap.catalogue.internal;

/** A bundle cannot be used. The message is the rest of a sentence that begins with its name. */
final class BundleRefusedException extends Exception {
    private static final long serialVersionUID = 1;

    BundleRefusedException(String cause) {
        super(cause);
    }
}
