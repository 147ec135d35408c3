package org.hotlap.dds;


import com.sun.jna.Memory;

/**
 * A DDS type with a name and no members. Cyclone DDS then finds nothing to check in a message and hands all its bytes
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

    private OpaqueType() {}

    static int topic(Cyclone cyclone, int participant, String name, String typeName) {
        try (var descriptor = zeros(DESCRIPTOR_BYTES);
                var text = zeros(typeName.length() + 1);
                var operations = zeros(Integer.BYTES)) { // The operation 0 ends a type's program.
            text.setString(0, typeName, "US-ASCII");
            descriptor.setInt(SIZE, 1);
            descriptor.setInt(ALIGNMENT, 1);
            descriptor.setPointer(TYPE_NAME, text);
            descriptor.setInt(OPERATION_COUNT, 1);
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
