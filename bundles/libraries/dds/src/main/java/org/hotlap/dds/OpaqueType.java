package org.hotlap.dds;

import com.sun.jna.Memory;

/**
 * A DDS type with a name and one byte for a member. Cyclone DDS checks no more of a message and hands all its bytes
 * over, so a malformed one is reported and not dropped in silence.
 */
final class OpaqueType {
    /** The size of {@code dds_topic_descriptor_t}, with room to spare, and the places of the fields that are not zero. */
    private static final int DESCRIPTOR_BYTES = 160;

    private static final int SIZE = 0;
    private static final int ALIGNMENT = 4;
    private static final int TYPE_NAME = 16;
    private static final int OPERATION_COUNT = 32;
    private static final int OPERATIONS = 40;

    /** In the operations of dds_opcodes.h: a member of one byte, its offset, and the end. */
    private static final int[] PROGRAM = {0x0101_0000, 0, 0};

    private OpaqueType() {}

    static int topic(Cyclone cyclone, int participant, String name, String typeName) {
        try (var descriptor = zeros(DESCRIPTOR_BYTES);
                var text = zeros(typeName.length() + 1);
                var operations = zeros(PROGRAM.length * Integer.BYTES)) {
            operations.write(0, PROGRAM, 0, PROGRAM.length);
            text.setString(0, typeName, "US-ASCII");
            descriptor.setInt(SIZE, 1);
            descriptor.setInt(ALIGNMENT, 1);
            descriptor.setPointer(TYPE_NAME, text);
            descriptor.setInt(OPERATION_COUNT, PROGRAM.length);
            descriptor.setPointer(OPERATIONS, operations);
            return cyclone.checked(cyclone.functions().dds_create_topic(participant, descriptor, name, null, null));
        }
    }

    private static Memory zeros(int bytes) {
        var memory = new Memory(bytes);
        memory.clear();
        return memory;
    }
}
