package org.waterloop.formats.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Tells from the bytes of a file how its text is encoded. */
final class Encodings {
    private static final String LETTERS = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßÀÁÂÃÄÅÆÇÈÉÊËÍÎÏÑÓÔÕÖØÚÜ";
    private static final String SIGNS = "°µ²³±€£©®½¼¾ºª§·×–—‘’“”…•\u00a0";
    private static final int SAMPLE = 1024;

    private Encodings() {}

    static Charset of(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE) || isWide(bytes, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || isWide(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        }
        // Bytes that are not UTF-8 do not survive being decoded and encoded as such.
        if (Arrays.equals(new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)) {
            return StandardCharsets.UTF_8;
        }
        Charset windows = Charset.forName("windows-1252");
        Charset dos = Charset.forName("IBM850");
        String asWindows = new String(bytes, windows);
        boolean possible = asWindows.indexOf('\ufffd') < 0;
        return possible && plausibility(asWindows) >= plausibility(new String(bytes, dos)) ? windows : dos;
    }

    /** How many characters of the decoded text are a byte order mark. */
    static int markLength(byte[] bytes, String text) {
        if (text.startsWith("\ufeff")) {
            return 1;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int index = 0; index < start.length; index++) {
            if (index >= bytes.length || bytes[index] != (byte) start[index]) {
                return false;
            }
        }
        return true;
    }

    /** In UTF-16, every other byte of Latin text is zero. */
    private static boolean isWide(byte[] bytes, int zeroAt) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int latin = 0;
        for (int pair = 0; pair < pairs; pair++) {
            if (bytes[2 * pair + zeroAt] == 0 && bytes[2 * pair + 1 - zeroAt] != 0) {
                latin++;
            }
        }
        return 2 * latin > pairs;
    }

    /** Counts accented letters that stand in words, and signs that stand outside them. */
    private static int plausibility(String text) {
        int score = 0;
        for (int index = 0; index < text.length(); index++) {
            char sign = text.charAt(index);
            if (sign < 0x80) {
                continue;
            }
            char before = index > 0 ? text.charAt(index - 1) : ' ';
            char after = index + 1 < text.length() ? text.charAt(index + 1) : ' ';
            if (LETTERS.indexOf(sign) >= 0) {
                boolean inWord = Character.isLetter(before) || Character.isLetter(after);
                boolean odd = Character.isUpperCase(sign) && Character.isLowerCase(before);
                score += inWord && !odd && sign != before ? 2 : 0;
            } else if (SIGNS.indexOf(sign) >= 0) {
                score += Character.isLetter(before) && Character.isLowerCase(after) ? 1 : 2;
            } else if (Character.UnicodeBlock.BOX_DRAWING.equals(Character.UnicodeBlock.of(sign)) && sign == before) {
                score += 2;
            }
        }
        return score;
    }
}
