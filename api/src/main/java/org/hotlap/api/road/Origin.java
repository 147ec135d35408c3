package org.hotlap.api.road;

/** The place on WGS84 whose east-north-up frame is the world frame: radians, and metres above the ellipsoid. */
public record Origin(double latitude, double longitude, double height) {}
