package org.waterloop.formats.erd;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.BasicArrayCache;
import org.tukaani.xz.CorruptedInputException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.LZMAOutputStream;
import org.waterloop.model.Message;

/** A length, five bytes of properties and a raw LZMA stream, whose unpacked size only the reader knows. */
final class LzmaBlock {
    private static final int DICTIONARY = 1 << 14;
    private static final int LARGEST_DICTIONARY = 1 << 26;
    private static final int PROPERTIES = 5;
    private static final int EMPTY_STREAM = 5;
    private static final int UNTIL_MARKER = -1;

    private final Input packed;
    private final byte properties;
    private final int dictionary;
    private final long size;
    private @Nullable InputStream stream;
    private boolean marked;
    private long done;

    /** Takes the block from the input; nothing is unpacked until it is asked for. */
    LzmaBlock(Input input, long size) {
        this.packed = input.take(input.unsignedInteger());
        this.properties = (byte) packed.unsignedByte();
        this.dictionary = (int) Math.min(Math.min(packed.unsignedInteger(), size), LARGEST_DICTIONARY);
        this.size = size;
    }

    /** Packs so many pieces, each of which is made only when its turn comes, with the properties of the EPA's library. */
    static void write(Bytes target, int pieces, ObjIntConsumer<Bytes> piece) {
        Bytes block = new Bytes();
        try {
            LZMA2Options options =
                    new LZMA2Options(DICTIONARY, 0, 2, 2, LZMA2Options.MODE_FAST, 64, LZMA2Options.MF_HC4, 8);
            try (LZMAOutputStream packer = new LZMAOutputStream(block, options, false, BasicArrayCache.getInstance())) {
                block.write(packer.getProps());
                block.integer(DICTIONARY);
                Bytes plain = new Bytes();
                for (int index = 0; index < pieces; index++) {
                    plain.reset();
                    piece.accept(plain, index);
                    plain.writeTo(packer);
                }
            }
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        target.counted(block.toByteArray());
    }

    /**
     * The EPA's library writes a block of nothing for a wall species without values. The next species cannot look like one,
     * since its dictionary would have the size 0.
     */
    static void skipEmpty(Input input) {
        Input ahead = input.copy();
        int length = PROPERTIES + EMPTY_STREAM;
        if (ahead.remaining() >= 4 + length && ahead.integer() == length) {
            ahead.take(PROPERTIES);
            if (ahead.integer() == 0 && ahead.unsignedByte() == 0) {
                input.take(4 + length);
            }
        }
    }

    int integer() {
        return next(4).getInt();
    }

    float[] singles(int count) {
        float[] values = new float[count];
        next(4 * count).asFloatBuffer().get(values);
        return values;
    }

    private ByteBuffer next(int length) {
        byte[] bytes = new byte[length];
        try {
            unpack(bytes);
        } catch (IOException broken) {
            throw packed.damaged(Message.of("the compressed data are damaged"));
        }
        done += length;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * The state in which a stream ends is the only check that the format has. Other encoders end with a marker, which fails
     * that check, so such a block is read again with the marker as its check.
     */
    private void unpack(byte[] bytes) throws IOException {
        if (stream == null) {
            stream = new LZMAInputStream(packed.copy(), marked ? UNTIL_MARKER : size, properties, dictionary);
            stream.skipNBytes(done);
        }
        try {
            int count = stream.readNBytes(bytes, 0, bytes.length);
            if (count < bytes.length || (done + count == size && stream.read() >= 0)) {
                throw new EOFException();
            }
        } catch (CorruptedInputException failure) {
            if (marked) {
                throw failure;
            }
            marked = true;
            stream = null;
            unpack(bytes);
        }
    }
}
