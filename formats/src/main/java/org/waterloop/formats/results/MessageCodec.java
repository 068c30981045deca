package org.waterloop.formats.results;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.waterloop.model.Limits;
import org.waterloop.model.Message;

/** Stores messages with their templates apart, so that they can still be translated when they are read. */
final class MessageCodec {
    /** A template has room for ten. */
    private static final int MOST_ARGUMENTS = 10;

    private MessageCodec() {}

    static void write(Message message, DataOutputStream out) throws IOException {
        writeText(message.template(), out);
        out.writeInt(message.arguments().size());
        for (Object argument : message.arguments()) {
            out.writeBoolean(argument instanceof Message);
            if (argument instanceof Message inner) {
                write(inner, out);
            } else {
                writeText(argument.toString(), out);
            }
        }
    }

    static Message read(DataInputStream in) throws IOException {
        return read(in, 0);
    }

    private static Message read(DataInputStream in, int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw new StreamCorruptedException();
        }
        String template = readText(in);
        List<Object> arguments = new ArrayList<>();
        for (int left = readCount(in, MOST_ARGUMENTS); left > 0; left--) {
            arguments.add(in.readBoolean() ? read(in, depth + 1) : readText(in));
        }
        return new Message(template, arguments);
    }

    static void writeText(String text, DataOutputStream out) throws IOException {
        writeBlock(text.getBytes(StandardCharsets.UTF_8), out);
    }

    static String readText(DataInputStream in) throws IOException {
        return new String(readBlock(in, Limits.SMALL_FILE_BYTES), StandardCharsets.UTF_8);
    }

    static void writeBlock(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** A damaged length takes no more memory than there are bytes. */
    static byte[] readBlock(DataInputStream in, long most) throws IOException {
        int length = readCount(in, most);
        byte[] bytes = in.readNBytes(length);
        if (bytes.length != length) {
            throw new EOFException();
        }
        return bytes;
    }

    /** A few packed bytes can stand for a great many, so the end of the file is no bound on a count. */
    static int readCount(DataInputStream in, long most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new StreamCorruptedException();
        }
        return count;
    }
}
