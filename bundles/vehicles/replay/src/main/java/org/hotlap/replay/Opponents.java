package org.hotlap.replay;

import java.util.List;
import org.hotlap.api.perception.Opponent;

/** What a tracker answered. */
public record Opponents(List<Opponent> opponents) {}
