package org.hotlap.messages;

/** Some types have one name and several layouts, which nothing on the wire tells apart. */
public enum MessageDialect {
    /** Autonoma's racing simulator. */
    AWSIM,
    /** dSPACE's ROS bridge of June 2025, whose commands and race control have more fields. */
    DSPACE,
    /** NovAtel's own driver, whose header is longer. The other types are AWSIM's. */
    NOVATEL
}
