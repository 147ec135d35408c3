package org.hotlap.process.messages;

/**
 * The first message, from the other process. It never gains a component.
 *
 * @param schema the text of the schema that the process was built with
 * @param role the slot that it fills, or {@code gym}
 */
public record Hello(String schema, String role) {}
