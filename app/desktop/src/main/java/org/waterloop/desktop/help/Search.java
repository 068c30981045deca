package org.waterloop.desktop.help;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waterloop.desktop.help.Page.Section;

/** What the user looks for: sections in which each typed word starts a word, in any case. */
final class Search {
    static final Search NONE = new Search("");

    private static final int MOST_HITS = 60;
    private static final int LEAD = 24;
    private static final int EXCERPT = 96;

    private final List<Pattern> words;
    private final Pattern phrase;

    /** A section that was found, with the words around the first match. */
    record Hit(Place place, String title, String excerpt, int score) {}

    Search(String typed) {
        List<String> quoted = Pattern.compile("\\s+")
                .splitAsStream(typed.strip())
                .filter(word -> !word.isEmpty())
                .map(Pattern::quote)
                .toList();
        words = quoted.stream().map(Search::atStartOfWord).toList();
        phrase = atStartOfWord(String.join("[ -]", quoted));
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** The best first: a match in a heading counts for more than any number in the text. */
    List<Hit> in(List<Page> pages) {
        return isEmpty()
                ? List.of()
                : pages.stream()
                        .flatMap(page -> page.sections().stream().flatMap(section -> hit(page, section).stream()))
                        .sorted(Comparator.comparingInt(Hit::score).reversed())
                        .limit(MOST_HITS)
                        .toList();
    }

    List<MatchResult> matches(String text) {
        return words.stream().flatMap(word -> word.matcher(text).results()).toList();
    }

    private Optional<Hit> hit(Page page, Section section) {
        String title = section.level() == 1 ? page.title() : page.title() + " › " + section.heading();
        String own = section.heading() + " " + section.words();
        int count = matches(own).size();
        if (count == 0
                || !words.stream()
                        .allMatch(word -> word.matcher(title + " " + own).find())) {
            return Optional.empty();
        }
        int score = Math.min(count, 9)
                + (phrase.matcher(own).find() ? 10 : 0)
                + 20 * matches(section.heading()).size() * (section.level() == 1 ? 2 : 1);
        return Optional.of(new Hit(section.place(), title, excerpt(section.words()), score));
    }

    private String excerpt(String text) {
        Matcher whole = phrase.matcher(text);
        int first = whole.find()
                ? whole.start()
                : matches(text).stream().mapToInt(MatchResult::start).min().orElse(0);
        int start = text.lastIndexOf(' ', first - LEAD) + 1;
        int end = text.indexOf(' ', start + EXCERPT);
        return (start > 0 ? "…" : "") + (end < 0 ? text.substring(start) : text.substring(start, end) + "…");
    }

    private static Pattern atStartOfWord(String quoted) {
        return Pattern.compile("(?<![\\p{L}\\p{N}])" + quoted, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
