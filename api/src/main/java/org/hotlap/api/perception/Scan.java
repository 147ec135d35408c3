package org.hotlap.api.perception;

import org.hotlap.api.sensing.Reading;
import org.osgi.annotation.versioning.ProviderType;

/** A reading of the surroundings, which goes to the detectors. */
@ProviderType
public interface Scan extends Reading {}
