package org.hotlap.slots.schedule;

import org.hotlap.slots.journal.ReplayScript;

/** Replay: each call ends where it did in the recorded run, and one that never ended there is never made. */
public final class ScriptedWorkers implements Workers {
    private final ReplayScript script;
    private int[] cues = {};

    public ScriptedWorkers(ReplayScript script) {
        this.script = script;
    }

    @Override
    public void begin(long tick) {
        cues = script.cues(tick);
    }

    @Override
    public void submit(Job<?> job) {}

    @Override
    public void work() {}

    @Override
    public boolean ended(Job<?> job, int look, long waitNanos) {
        for (int cue : cues) {
            if (cue == ReplayCues.of(job.instance(), look, false)) {
                return job.run();
            } else if (cue == ReplayCues.of(job.instance(), look, true)) {
                return job.giveUp();
            }
        }
        return false;
    }

    @Override
    public void dismiss(Job<?> last) {
        last.run();
    }

    @Override
    public void finish() {}
}
