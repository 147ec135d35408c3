package org.hotlap.catalogue;

/** A failure of a strategy that runs in a process of its own. The message follows the strategy's name in a sentence. */
public final class StrategyProcessException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean killed;

    public StrategyProcessException(String message, boolean killed) {
        super(message);
        this.killed = killed;
    }

    /** Whether the process was ended from outside, which the same inputs would not repeat. */
    public boolean killed() {
        return killed;
    }
}
