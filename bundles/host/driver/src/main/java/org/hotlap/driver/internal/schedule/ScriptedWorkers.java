package org.hotlap.driver.internal.schedule;

import org.hotlap.driver.journal.Script;

/** Replay: each call ends where it did in the recorded run, and one that never ended there is never made. */
public final class ScriptedWorkers implements Workers {
    private final Script script;
    private int[] cues = {};

    public ScriptedWorkers(Script script) {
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
            if (cue == Cues.of(job.instance(), look, false)) {
                return job.run();
            } else if (cue == Cues.of(job.instance(), look, true)) {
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
