package org.hotlap.remote.operator;

import org.hotlap.cli.CommandResult;

/** The operator's controls of a car on a link: arm, disarm and confirm. */
public interface OperatorControls {
    /** What an operator can ask. */
    enum Order {
        ARM,
        DISARM,
        CONFIRM
    }

    CommandResult obey(Order order);

    /** The link's part of the status. */
    CommandResult status();
}
