package org.waterloop.formats.erd;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;

/** A new file of a database, written from front to back. */
final class Output {
    private final Path path;
    private final Part part;
    private final FileOutputStream file;
    private final OutputStream buffered;
    private long size;

    Output(Path path, Part part) {
        this.path = path;
        this.part = part;
        try {
            this.file = new FileOutputStream(Files.createFile(path).toFile());
        } catch (IOException failure) {
            throw part.opening.at(path, failure);
        }
        this.buffered = new BufferedOutputStream(file, 1 << 16);
    }

    long size() {
        return size;
    }

    void write(Bytes bytes) {
        write(bytes.toByteArray());
    }

    void write(byte[] bytes) {
        try {
            buffered.write(bytes);
            size += bytes.length;
        } catch (IOException failure) {
            throw part.writing.at(path, failure);
        }
    }

    /** Waits until all is on the disk. */
    void finish() {
        try (file) {
            buffered.flush();
            file.getFD().sync();
        } catch (IOException failure) {
            throw part.closing.at(path, failure);
        }
    }

    void abandon() {
        IOUtils.closeQuietly(file);
    }
}
