package org.hotlap.catalogue;

import java.util.List;

/** Changes to a plugins folder that wait for the operator's confirmation. */
public interface PendingJars extends Lease {
    /** Each in a few words. */
    List<String> waiting();

    /** Carries them out, with the same bytes that were announced, and returns what they were. */
    List<String> confirm();

    /** Those of several folders as one. */
    static PendingJars of(List<PendingJars> folders) {
        return new PendingJars() {
            @Override
            public List<String> waiting() {
                return folders.stream()
                        .flatMap(folder -> folder.waiting().stream())
                        .toList();
            }

            @Override
            public List<String> confirm() {
                return folders.stream()
                        .flatMap(folder -> folder.confirm().stream())
                        .toList();
            }

            @Override
            public void close() {
                folders.forEach(PendingJars::close);
            }
        };
    }
}
