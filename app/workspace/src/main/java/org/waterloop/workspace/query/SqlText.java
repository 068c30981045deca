package org.waterloop.workspace.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waterloop.model.Message;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/** The text of a query, with the places of its words. It serves messages and hints; what is allowed is for H2 to say. */
record SqlText(String sql) {
    private static final Pattern TOKEN = Pattern.compile(
            "'[^']*'|--[^\\n]*|//[^\\n]*|/\\*.*?\\*/|\\$\\$.*?\\$\\$|(?<word>@?[\\p{L}_][\\p{L}\\p{N}_]*|\\?)",
            Pattern.DOTALL);

    /** In lower case, with the place of its first letter. */
    record Word(String text, int offset) {}

    /** Outside texts and comments. */
    List<Word> words() {
        List<Word> words = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(sql); token.find(); ) {
            if (token.group("word") != null) {
                words.add(new Word(token.group().toLowerCase(Locale.ROOT), token.start()));
            }
        }
        return words;
    }

    Optional<Word> find(String word) {
        return words().stream()
                .filter(found -> found.text().equalsIgnoreCase(word))
                .findFirst();
    }

    ProblemException mistakeAt(int offset, Message cause) {
        String before = sql.substring(0, Math.min(offset, sql.length()));
        long line = before.chars().filter(letter -> letter == '\n').count() + 1;
        return new ProblemException(
                Problem.error("line {0}, position {1}: {2}", line, before.length() - before.lastIndexOf('\n'), cause));
    }

    /** At the first place where a word stands, if it can be found. */
    ProblemException mistakeAt(String word, Message cause) {
        return find(word)
                .map(found -> mistakeAt(found.offset(), cause))
                .orElseGet(() -> new ProblemException(Problem.error("{0}", cause)));
    }
}
