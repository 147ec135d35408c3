package org.hotlap.sim.scene;

import org.hotlap.api.geometry.Pose;

/** A thing that stands somewhere, with its shape in its own frame. Many may share one shape. */
public record Prop(Pose pose, Mesh shape) {}
