package org.hotlap.catalogue;

import java.util.List;

/** Changes to a plugins folder that wait for the operator's confirmation. */
public interface PendingJars extends Lease {
    /** Each in a few words. */
    List<String> waiting();

    /** Carries them out, with the very bytes that were announced, and returns what they were. */
    List<String> confirm();
}
