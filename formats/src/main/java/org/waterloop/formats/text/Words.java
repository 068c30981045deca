package org.waterloop.formats.text;

import java.text.Normalizer;

/** Blanks, letter case, keywords and quotes, the same in every locale. */
public final class Words {
    private static final char FIRST_ACCENT = 0x300;

    private Words() {}

    /** Control characters count, and so do non-breaking and zero-width spaces. */
    static boolean isBlank(char sign) {
        return sign <= ' ' || (sign >= 0xA0 && (Character.isSpaceChar(sign) || sign == 0xFEFF || sign == 0x200B));
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** The form in which words that differ only in letter case are equal; the Turkish forms of i are one letter,
     * and so are the two ways to store an accent. */
    public static String fold(String word) {
        char[] signs = word.toCharArray();
        boolean beyondLatin = false;
        for (int index = 0; index < signs.length; index++) {
            beyondLatin |= signs[index] >= FIRST_ACCENT;
            signs[index] = Character.toUpperCase(Character.toLowerCase(signs[index]));
        }
        return beyondLatin ? Normalizer.normalize(new String(signs), Normalizer.Form.NFC) : new String(signs);
    }

    /**
     * Whether a word is a keyword, in any letter case. A keyword in capitals must be there in full; of one such as
     * {@code DURAtion}, the word need only start with the capitals.
     */
    public static boolean matches(String word, String keyword) {
        int needed = 0;
        while (needed < keyword.length() && !Character.isLowerCase(keyword.charAt(needed))) {
            needed++;
        }
        return (needed < keyword.length() || word.length() == needed)
                && word.regionMatches(true, 0, keyword, 0, needed);
    }

    /** A name as it must be written to be read as one word. */
    public static String quote(String name) {
        boolean plain = !name.isEmpty() && name.charAt(0) != '[';
        for (int index = 0; plain && index < name.length(); index++) {
            plain = name.charAt(index) != ';' && !isBlank(name.charAt(index));
        }
        return plain ? name : '"' + name + '"';
    }

    /** Whether {@link #quote} can make one word of it, whatever follows on the line. */
    public static boolean canBeWord(String name) {
        return name.chars().noneMatch(sign -> sign < ' ')
                && (name.indexOf('"') < 0
                        || (name.indexOf('"') > 0 && quote(name).equals(name)));
    }

    /** Free text made fit for the rest of a line. */
    public static String oneLine(String text) {
        return trim(text.replace('\r', ' ').replace('\n', ' '));
    }
}
