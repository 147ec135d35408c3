package org.hotlap.process.messages;

import java.util.List;
import java.util.Map;
import org.hotlap.api.geometry.Vector;

/**
 * Begins each answer of a strategy. Unless there is a failure, the value follows.
 *
 * @param failure empty, or the rest of a sentence that begins with the strategy's name
 * @param values what it has shown during the call
 * @param paths likewise
 */
public record Outcome(String failure, Map<String, Double> values, Map<String, List<List<Vector>>> paths) {}
