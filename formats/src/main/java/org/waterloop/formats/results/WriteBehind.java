package org.waterloop.formats.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Hands large writes to a second thread, so that the next part is made while the system takes the last. */
final class WriteBehind extends OutputStream {
    private static final int PART = 1 << 20;

    private final OutputStream out;
    private final ExecutorService writer =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "waterloop-writer"));
    private byte[] filling = new byte[PART];
    private byte[] leaving = {};
    private int filled;
    private @Nullable Future<?> pending;

    WriteBehind(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, PART - filled);
            System.arraycopy(bytes, offset + done, filling, filled, count);
            filled += count;
            done += count;
            if (filled == PART) {
                handOver();
            }
        }
    }

    private void handOver() throws IOException {
        await();
        byte[] full = filling;
        filling = leaving.length == 0 ? new byte[PART] : leaving;
        leaving = full;
        filled = 0;
        pending = writer.submit(() -> {
            out.write(full);
            return full;
        });
    }

    private void await() throws IOException {
        Future<?> last = pending;
        pending = null;
        try {
            if (last != null) {
                last.get();
            }
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException cause ? cause : new IOException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException(interrupted);
        }
    }

    /** Only now is all written, and every failure known. */
    @Override
    public void close() throws IOException {
        try (out) {
            await();
            out.write(filling, 0, filled);
            filled = 0;
        } finally {
            writer.shutdown();
        }
    }
}
