package org.waterloop.workspace.query;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;
import org.waterloop.model.Problem;
import org.waterloop.model.ProblemException;

/**
 * Takes the place of H2's functions for regular expressions, which do not notice Cancel while a hopeless pattern is tried.
 * H2 calls these by their names, so they must be public.
 */
public final class RegexFunctions {
    private static final List<String> NAMES = List.of("like", "replace", "substr");

    private RegexFunctions() {}

    static void install(Statement owner) throws SQLException {
        owner.execute("set builtin_alias_override true");
        for (String name : NAMES) {
            owner.execute("create alias regexp_" + name + " deterministic for '" + RegexFunctions.class.getName() + "."
                    + name + "'");
        }
    }

    public static @Nullable Boolean like(Connection asker, @Nullable String text, @Nullable String pattern) {
        return (text == null || pattern == null)
                ? null
                : matcher(asker, text, pattern).find();
    }

    public static @Nullable String replace(
            Connection asker, @Nullable String text, @Nullable String pattern, @Nullable String replacement) {
        return (text == null || pattern == null || replacement == null)
                ? null
                : matcher(asker, text, pattern).replaceAll(replacement);
    }

    public static @Nullable String substr(Connection asker, @Nullable String text, @Nullable String pattern) {
        return (text == null || pattern == null)
                ? null
                : matcher(asker, text, pattern)
                        .results()
                        .findFirst()
                        .map(MatchResult::group)
                        .orElse(null);
    }

    private static Matcher matcher(Connection asker, String text, String pattern) {
        try {
            return Pattern.compile(pattern)
                    .matcher(new Watched(text, (SessionLocal) ((JdbcConnection) asker).getSession()));
        } catch (PatternSyntaxException mistake) {
            throw new ProblemException(Problem.error("{0} is no regular expression", pattern));
        }
    }

    /** A text that refuses to be read once the query is cancelled. */
    private record Watched(String text, SessionLocal session) implements CharSequence {
        @Override
        public char charAt(int index) {
            session.checkCanceled();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
