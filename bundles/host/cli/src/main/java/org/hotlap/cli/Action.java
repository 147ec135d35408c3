package org.hotlap.cli;

/**
 * A picocli command. A bundle offers one at the top level by registering it as this service and marking it with
 * {@link Verb}; its subcommands implement this interface too.
 */
public interface Action {
    /** Does the work. Progress and warnings go to standard error; what the user asked for is returned. */
    CommandResult run();
}
