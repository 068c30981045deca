package org.waterloop.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes little-endian numbers and fixed-width texts through a buffer. */
final class BinaryWriter {
    /** The most bytes that one char takes in UTF-8. */
    private static final int LONGEST_SIGN = 3;

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18).order(ByteOrder.LITTLE_ENDIAN);

    BinaryWriter(OutputStream out) {
        this.out = out;
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    void whole(int... values) throws IOException {
        for (int value : values) {
            room(Integer.BYTES).putInt(value);
        }
    }

    /** Readers of the format expect numbers, so "no value" becomes zero. */
    void real(double value) throws IOException {
        room(Float.BYTES).putFloat(Double.isNaN(value) ? 0 : (float) value);
    }

    /** These must all be numbers. */
    void reals(float[] values) throws IOException {
        for (int done = 0; done < values.length; ) {
            int count = Math.min(values.length - done, room(Float.BYTES).remaining() / Float.BYTES);
            buffer.asFloatBuffer().put(values, done, count);
            buffer.position(buffer.position() + count * Float.BYTES);
            done += count;
        }
    }

    /** Padded with zeros, and cut short if it would leave no room for one. */
    void text(String text, int width) throws IOException {
        room(width).put(Arrays.copyOf(shortened(text, width - 1).getBytes(StandardCharsets.UTF_8), width));
    }

    /** As many whole characters as fit in a number of bytes. */
    static String shortened(String text, int bytes) {
        if (text.length() * LONGEST_SIGN <= bytes) {
            return text;
        }
        String fitting = text.length() > bytes
                ? text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, bytes)))
                : text;
        while (fitting.getBytes(StandardCharsets.UTF_8).length > bytes) {
            fitting = fitting.substring(0, fitting.offsetByCodePoints(fitting.length(), -1));
        }
        return fitting;
    }

    void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }
}
