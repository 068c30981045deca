package org.waterloop.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Message;

/**
 * The bytes of a file as text. Whatever is guessed, the text can be turned into the same bytes again.
 *
 * @param doubt why the text may be wrong, with its line
 * @param strays the lines of a UTF-8 file that have other bytes in them, each with those bytes as ISO 8859-1
 */
record Decoding(
        Charset charset,
        String text,
        boolean guessed,
        @Nullable Doubt doubt,
        Map<String, String> strays) {
    private static final int SAMPLE = 1024;
    private static final char LOST = '\ufffd';

    record Doubt(int line, Message message) {}

    private Decoding(Charset charset, String text) {
        this(charset, text, false, null, Map.of());
    }

    static Decoding of(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || (!startsWith(bytes, 0xFE, 0xFF) && isWide(bytes, 1))) {
            return wide(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || isWide(bytes, 0)) {
            return wide(bytes, StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, UTF_8);
        boolean valid = text.indexOf(LOST) < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
        // An editor that saves as UTF-8 leaves a declaration as it was, so the bytes count for more.
        if (valid && text.length() < bytes.length) {
            return new Decoding(UTF_8, text);
        }
        String name = Declaration.ENCODING.in(Arrays.asList(text.substring(0, Math.min(text.length(), 4 * SAMPLE))
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .split("\n", -1)));
        Charset declared = name.isEmpty() ? null : named(name);
        if (declared != null) {
            String asDeclared = new String(bytes, declared);
            if (Arrays.equals(asDeclared.getBytes(declared), bytes)) {
                return new Decoding(declared, asDeclared);
            }
        }
        if (valid) {
            return new Decoding(UTF_8, text);
        }
        if (isMostlyUtf8(text)) {
            return withStrays(bytes);
        }
        Decoding guess = western(bytes);
        if (name.isEmpty()) {
            return guess;
        }
        Doubt doubt = declared == null
                ? new Doubt(
                        0,
                        Message.of("the encoding {0} is not known; name one such as windows-1251, IBM852 or GBK", name))
                : doubtAt(
                        new String(bytes, declared),
                        Message.of("this line is not in {0}, the encoding that the file names", name));
        return new Decoding(guess.charset, guess.text, true, doubt, Map.of());
    }

    /** Only one in which ASCII is itself, since the declaration was read as that. */
    private static @Nullable Charset named(String name) {
        for (String spelling : List.of(name, "windows-" + name, "cp" + name)) {
            if (Character.isLetterOrDigit(spelling.charAt(0)) && Charset.isSupported(spelling)) {
                Charset charset = Charset.forName(spelling);
                return charset.canEncode() && Arrays.equals(name.getBytes(charset), name.getBytes(UTF_8))
                        ? charset
                        : null;
            }
        }
        return null;
    }

    /** DOS ends a file with one byte, whatever the size of its characters. */
    private static Decoding wide(byte[] bytes, Charset charset) {
        boolean padded =
                bytes.length % 2 == 1 && (bytes[bytes.length - 1] == Document.DOS_END || bytes[bytes.length - 1] == 0);
        return new Decoding(charset, new String(bytes, 0, bytes.length - (padded ? 1 : 0), charset));
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }

    /** In UTF-16 every other byte of Latin text is zero. In other scripts that still holds for digits and line ends. */
    private static boolean isWide(byte[] bytes, int zeroAt) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int latin = 0;
        int wideEnds = 0;
        int narrowEnds = 0;
        boolean beyondAscii = false;
        for (int pair = 0; pair < pairs; pair++) {
            byte high = bytes[2 * pair + zeroAt];
            byte low = bytes[2 * pair + 1 - zeroAt];
            latin += high == 0 && low != 0 ? 1 : 0;
            wideEnds += high == 0 && low == '\n' ? 1 : 0;
            narrowEnds += high == '\n' || (high != 0 && low == '\n') ? 1 : 0;
            beyondAscii |= high != 0 && (high < '\t' || low < 0);
        }
        return 2 * latin > pairs || (beyondAscii && wideEnds > narrowEnds && latin > wideEnds && 10 * latin > pairs);
    }

    private static boolean isMostlyUtf8(String text) {
        long lost = text.chars().filter(sign -> sign == LOST).count();
        return text.startsWith("\ufeff")
                || text.chars().filter(sign -> sign >= 0x80).count() >= 2 * lost;
    }

    /** Such bytes mostly come from a line that was added in a Windows program, and are read as that meant them. */
    private static Decoding withStrays(byte[] bytes) {
        Map<String, String> strays = new HashMap<>();
        StringBuilder text = new StringBuilder();
        for (String raw : linesAndEnds(new String(bytes, ISO_8859_1))) {
            ByteBuffer source = ByteBuffer.wrap(raw.getBytes(ISO_8859_1));
            CharBuffer line = CharBuffer.allocate(raw.length());
            CharsetDecoder decoder = UTF_8.newDecoder();
            boolean stray = false;
            while (decoder.decode(source, line, true).isError()) {
                line.put(new String(new byte[] {source.get()}, Charset.forName("windows-1252")));
                stray = true;
            }
            text.append(line.flip());
            if (stray) {
                strays.put(line.toString(), raw);
            }
        }
        Message message =
                Message.of("the file is UTF-8, but this line has a byte that is not; type that character again");
        return new Decoding(UTF_8, text.toString(), false, doubtAt(new String(bytes, UTF_8), message), strays);
    }

    private static String[] linesAndEnds(String text) {
        return text.split("(?<=[\r\n])|(?=[\r\n])", -1);
    }

    /** Where both make sense, Windows is far more likely. */
    private static Decoding western(byte[] bytes) {
        Charset charset = Charset.forName("windows-1252");
        String text = new String(bytes, charset);
        int[] odd = Oddities.in(text, false);
        if (odd.length > 0) {
            Charset dos = Charset.forName("IBM850");
            String asDos = new String(bytes, dos);
            int[] oddInDos = Oddities.in(asDos, true);
            if (oddInDos.length < odd.length || text.indexOf(LOST) >= 0) {
                charset = dos;
                text = asDos;
                odd = oddInDos;
            }
        }
        Doubt doubt = odd.length == 0
                ? null
                : new Doubt(
                        lineOf(text, odd[0]),
                        Message.of(
                                "the encoding is not clear: as {0}, this line has “{1}”. Save the file as UTF-8, or start it with a line such as “; encoding: windows-1251” or “; encoding: GBK”",
                                charset.name(), wordAt(text, odd[0])));
        return new Decoding(charset, text, true, doubt, Map.of());
    }

    private static Doubt doubtAt(String damaged, Message message) {
        return new Doubt(lineOf(damaged, Math.max(0, damaged.indexOf(LOST))), message);
    }

    private static int lineOf(String text, int index) {
        return (int)
                text.substring(0, index + 1).replace("\r\r\n", "\n").lines().count();
    }

    private static String wordAt(String text, int index) {
        int start = index;
        int end = index + 1;
        while (start > Math.max(0, index - 12) && isInWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < Math.min(text.length(), index + 12) && isInWord(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    private static boolean isInWord(char sign) {
        return sign >= 0x80 || Character.isLetterOrDigit(sign);
    }

    /** In this encoding, and with the stray bytes of the lines that are still there. */
    byte[] encode(String other) {
        if (strays.isEmpty()) {
            return other.getBytes(charset);
        }
        return Arrays.stream(linesAndEnds(other))
                .map(line -> strays.getOrDefault(line, new String(line.getBytes(UTF_8), ISO_8859_1)))
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    /** Without the text, for one who keeps that in another form. */
    Decoding withoutText() {
        return new Decoding(charset, "", guessed, doubt, strays);
    }
}
