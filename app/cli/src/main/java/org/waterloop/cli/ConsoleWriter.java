package org.waterloop.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;

/** Spells out the signs of our own messages that a code page of Windows lacks, and would show as question marks. */
final class ConsoleWriter extends PrintWriter {
    private static final Map<String, String> PLAIN =
            Map.of("“", "\"", "”", "\"", "…", "...", "→", "->", "–", "-", "³", "3", "²", "2", "×", "x", "µ", "u");

    private final CharsetEncoder encoder;

    /** Given the stream itself, the writer can tell when a pipe is closed or a disk is full. */
    ConsoleWriter(OutputStream stream, Charset charset) {
        super(stream, true, charset);
        encoder = charset.newEncoder();
    }

    @Override
    public void write(String text, int offset, int length) {
        synchronized (lock) {
            String shown = text.substring(offset, offset + length);
            for (Map.Entry<String, String> sign : PLAIN.entrySet()) {
                if (shown.contains(sign.getKey()) && !encoder.canEncode(sign.getKey())) {
                    shown = shown.replace(sign.getKey(), sign.getValue());
                }
            }
            super.write(shown, 0, shown.length());
        }
    }

    @Override
    public void write(char[] text, int offset, int length) {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int sign) {
        write(String.valueOf((char) sign));
    }
}
