package org.hotlap.perception.yolo.internal;

import org.hotlap.api.perception.Detection;

/** An object as the model proposes it, in the pixels of its input. */
record Proposal(String label, double score, Detection.Pixels box) {}
