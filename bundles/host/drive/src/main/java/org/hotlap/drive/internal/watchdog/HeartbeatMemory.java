package org.hotlap.drive.internal.watchdog;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Memory that the driving process and its watchdog share. Neither ever waits for the other. Beats go to two places in
 * turn, so that one is whole even if the writer dies in the middle of the other.
 */
final class HeartbeatMemory {
    private static final VarHandle WORDS = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final int HEADER_BYTES = 64;
    private static final int BEAT_BYTES = Heartbeat.SIZE * Double.BYTES;

    private final ByteBuffer memory;

    /** The words before the heartbeats. Each has one writer, and is zero until that has reported. */
    enum Word {
        /** The number of beats written. */
        BEATS(0),
        /** Set once the car has been armed, and so has to be guarded. */
        GUARDED(8),
        /** Set when the driving process has left the car at rest. */
        DISMISSED(16),
        /** The watchdog's own count of its rounds. */
        ROUNDS(24),
        /** How many demands it sent to prove that it can. It is ready once this is set. */
        PROVED(32),
        /** Set when it has taken control. */
        IN_CONTROL(40),
        /** When the tick of the newest beat began, in microseconds. */
        TICK(48);

        private final int offset;

        Word(int offset) {
            this.offset = offset;
        }
    }

    HeartbeatMemory(Path file) throws IOException {
        try (var channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            memory = channel.map(FileChannel.MapMode.READ_WRITE, 0, HEADER_BYTES + 2L * BEAT_BYTES);
        }
    }

    long get(Word word) {
        return (long) WORDS.getVolatile(memory, word.offset);
    }

    boolean isSet(Word word) {
        return get(word) != 0;
    }

    void set(Word word, long value) {
        WORDS.setVolatile(memory, word.offset, value);
    }

    void write(Heartbeat heartbeat) {
        long number = get(Word.BEATS) + 1;
        heartbeat.write(place(number));
        set(Word.BEATS, number);
        set(Word.TICK, Math.round(1e6 * heartbeat.time()));
    }

    /** When the tick of the newest beat began, in seconds. */
    double tickTime() {
        return get(Word.TICK) / 1e6;
    }

    Optional<Heartbeat> newest() {
        double[] numbers = new double[Heartbeat.SIZE];
        for (long number = get(Word.BEATS); number > 0; number = get(Word.BEATS)) {
            place(number).get(numbers);
            VarHandle.acquireFence();
            if (get(Word.BEATS) == number) {
                return Optional.of(Heartbeat.read(DoubleBuffer.wrap(numbers)));
            }
        }
        return Optional.empty();
    }

    private DoubleBuffer place(long number) {
        return memory.slice(HEADER_BYTES + (int) (number % 2) * BEAT_BYTES, BEAT_BYTES)
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }
}
