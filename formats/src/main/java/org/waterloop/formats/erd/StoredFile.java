package org.waterloop.formats.erd;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.OwnFolder;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;
import org.waterloop.model.ProblemException;

/** A file of a database as it was when the database was opened. Each reading opens it anew, so threads share nothing. */
record StoredFile(
        Path path,
        Part part,
        long size,
        FileTime changed,
        @Nullable Object key) {
    /** Refuses a link that leads out of the header's folder, and anything but an ordinary file. */
    static StoredFile of(Path header, Path path, Part part) {
        try {
            return look(OwnFolder.require(header, path), part);
        } catch (ProblemException refused) {
            throw part.opening.at(path, refused.problems().get(0).message());
        } catch (IOException failure) {
            throw part.opening.at(path, failure);
        }
    }

    private static StoredFile look(Path path, Part part) throws IOException {
        BasicFileAttributes seen = Files.readAttributes(path, BasicFileAttributes.class);
        return new StoredFile(path, part, seen.size(), seen.lastModifiedTime(), seen.fileKey());
    }

    <T> T read(Function<Input, T> reader) {
        return read(0, size, reader);
    }

    <T> T read(long offset, long length, Function<Input, T> reader) {
        // Unlike a channel, this kind of file takes no notice of an interrupt.
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            if (!equals(look(path, part))) {
                throw damaged(Message.of("the file has changed since the database was opened; open it again"));
            }
            return reader.apply(new Input(this, file, offset, offset + length));
        } catch (IOException failure) {
            throw part.opening.at(path, failure);
        } catch (OutOfMemoryError full) {
            throw damaged(Limits.outOfMemory().message());
        }
    }

    ProblemException damaged(Message cause) {
        return part.reading.at(path, cause);
    }
}
