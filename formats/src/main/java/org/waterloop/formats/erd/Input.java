package org.waterloop.formats.erd;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;
import org.waterloop.model.ProblemException;

/** A stretch of a file, read from the front as little-endian numbers. Nothing is read, or made room for, beyond its end. */
final class Input extends InputStream {
    private static final int BUFFER = 1 << 15;

    private final StoredFile source;
    private final RandomAccessFile file;
    private final long end;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long position;

    Input(StoredFile source, RandomAccessFile file, long start, long end) {
        this.source = source;
        this.file = file;
        this.position = start;
        this.end = end;
    }

    long remaining() {
        return end - position;
    }

    /** The rest, to be read without moving on here. */
    Input copy() {
        return new Input(source, file, position, end);
    }

    /** Passes over so many bytes, and gives them as a stretch of their own. */
    Input take(long length) {
        require(length);
        Input taken = new Input(source, file, position, position + length);
        buffer.position(buffer.position() + (int) Math.min(length, buffer.remaining()));
        position += length;
        return taken;
    }

    void require(long length) {
        if (length < 0 || length > remaining()) {
            throw damaged(
                    Message.of("{0} bytes are needed at byte {1}, but {2} are left", length, position, remaining()));
        }
    }

    void requireEnd() {
        if (remaining() > 0) {
            throw damaged(Message.of("{0} bytes are left over at byte {1}", remaining(), position));
        }
    }

    /** Refuses at once what could only fill the heap. */
    void requireRoom(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory() / 4 * 3) {
            throw damaged(Limits.outOfMemory().message());
        }
    }

    ProblemException damaged(Message cause) {
        return source.damaged(cause);
    }

    int unsignedByte() {
        return Byte.toUnsignedInt(next(1).get());
    }

    int unsignedShort() {
        return Short.toUnsignedInt(next(2).getShort());
    }

    int integer() {
        return next(4).getInt();
    }

    long unsignedInteger() {
        return Integer.toUnsignedLong(integer());
    }

    long longInteger() {
        return next(8).getLong();
    }

    float single() {
        return next(4).getFloat();
    }

    int between(int least, int most) {
        int value = integer();
        if (value < least || value > most) {
            throw damaged(Message.of(
                    "the number at byte {0} is {1}, and should be from {2} to {3}", position - 4, value, least, most));
        }
        return value;
    }

    <T> T oneOf(T[] choices) {
        return choices[between(0, choices.length - 1)];
    }

    int[] integers(int count, int least, int most) {
        require(4L * count);
        return IntStream.range(0, count).map(each -> between(least, most)).toArray();
    }

    float[] singles(int count) {
        require(4L * count);
        float[] values = new float[count];
        for (int index = 0; index < count; index++) {
            values[index] = single();
        }
        return values;
    }

    /** Up to the first zero in a field. The format names no encoding, so what is not UTF-8 is taken to come from Windows. */
    String text(int width) {
        byte[] field = new byte[width];
        next(width).get(field);
        int length = 0;
        while (length < width && field[length] != 0) {
            length++;
        }
        String text = new String(field, 0, length, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(field, 0, length, Charset.forName("windows-1252"));
    }

    @Override
    public int read() {
        return remaining() == 0 ? -1 : unsignedByte();
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = (int) Math.min(Math.min(length, BUFFER), remaining());
        next(count).get(target, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private ByteBuffer next(int length) {
        require(length);
        if (buffer.remaining() < length) {
            int size = (int) Math.min(BUFFER, remaining());
            buffer = buffer.capacity() < size ? ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN) : buffer;
            try {
                file.seek(position);
                file.readFully(buffer.array(), 0, size);
            } catch (IOException failure) {
                throw source.part().reading.at(source.path(), failure);
            }
            buffer.clear().limit(size);
        }
        position += length;
        return buffer;
    }
}
