package org.hotlap.campaign.internal.workers;

import java.util.Iterator;
import java.util.function.BiConsumer;
import org.hotlap.campaign.internal.plan.CampaignRace;

/** Runs a campaign's races, on this machine or a cluster. */
public interface WorkerPool {
    /** Runs them all, in any order, and hands on each result or failure as it comes, one at a time. The iterator may wait for them. */
    void race(Iterator<CampaignRace> pending, BiConsumer<CampaignRace, WorkerReply> done);
}
