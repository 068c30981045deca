package org.waterloop.formats.erd;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Little-endian numbers, gathered in memory. */
final class Bytes extends ByteArrayOutputStream {
    Bytes unsignedShort(int value) {
        room(2).putShort((short) value);
        return this;
    }

    Bytes integer(int value) {
        room(4).putInt(value);
        return this;
    }

    Bytes longInteger(long value) {
        room(8).putLong(value);
        return this;
    }

    Bytes single(float value) {
        room(4).putFloat(value);
        return this;
    }

    Bytes singles(float[] values, int from, int count) {
        room(4 * count).asFloatBuffer().put(values, from, count);
        return this;
    }

    /** Its length, and then the bytes. */
    Bytes counted(byte[] content) {
        integer(content.length).writeBytes(content);
        return this;
    }

    private ByteBuffer room(int length) {
        int start = count;
        count = Math.addExact(count, length);
        if (count > buf.length) {
            buf = Arrays.copyOf(buf, Math.max(count, 2 * buf.length));
        }
        return ByteBuffer.wrap(buf, start, length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
