package org.hotlap.gym.internal;

/** What the agent's two numbers stand for. {@link Actions} has the scales. */
enum ActionMode {
    /** Steering, and throttle or brake. */
    PEDALS,
    /** What is added to the controller's steering and pedals. */
    CORRECTION,
    /** A lane and a speed limit, as orders to the planner. */
    LANE
}
