package org.waterloop.formats.results;

import java.io.EOFException;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.commons.io.IOUtils;

/**
 * A temporary file that the system removes once this object is collected or the process ends, even by a kill. A {@code
 * RandomAccessFile} cannot be that on Windows, and a {@code FileChannel} closes for good when its reader is interrupted.
 */
final class ScratchFile {
    private static final Cleaner CLEANER = Cleaner.create();

    private final AsynchronousFileChannel channel;
    private long size;

    ScratchFile() throws IOException {
        AsynchronousFileChannel opened = AsynchronousFileChannel.open(
                Files.createTempFile("waterloop-", ".results"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        channel = opened;
        CLEANER.register(this, () -> IOUtils.closeQuietly(opened));
    }

    void append(byte[] bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        while (buffer.hasRemaining()) {
            await(channel.write(buffer, size + buffer.position()));
        }
        size += bytes.length;
    }

    byte[] read(long position, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (await(channel.read(buffer, position + buffer.position())) < 0) {
                throw new EOFException();
            }
        }
        return buffer.array();
    }

    /** An interrupt is kept for the caller. */
    private int await(Future<Integer> transfer) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return transfer.get();
                } catch (InterruptedException later) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        } finally {
            Reference.reachabilityFence(this);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
