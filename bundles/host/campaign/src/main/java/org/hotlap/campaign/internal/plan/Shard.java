package org.hotlap.campaign.internal.plan;

import org.hotlap.api.BadInputException;
import org.hotlap.files.Node;

/**
 * One of several equal parts of a campaign.
 *
 * @param index from 1
 */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final int MAX_SHARDS = 100_000;

    /** Reads {@code I/N}. */
    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new BadInputException("--shard: \"" + text + "\" is not I/N. Write 1/4 for the first of four.");
        }
        int count = Node.of(parts[1], "--shard").integer(1, MAX_SHARDS);
        return new Shard(Node.of(parts[0], "--shard").integer(1, count), count);
    }

    /** Races are assigned round-robin. Each round starts one shard later, so that no shard is left with one value of a key. */
    public boolean has(int race) {
        return (race - 1 + (race - 1) / count) % count == index - 1;
    }
}
