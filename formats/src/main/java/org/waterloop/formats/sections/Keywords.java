package org.waterloop.formats.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waterloop.formats.text.Words;
import org.waterloop.model.LinkStatus;
import org.waterloop.model.Trigger;

/** The words that stand for some values; see {@link Words#matches}. The first word of a value is the one written. */
public final class Keywords<V> {
    public static final Keywords<Boolean> YES_NO = of("YES", true).and("NO", false);
    public static final Keywords<Trigger.Side> SIDES = ofNames(Trigger.Side.values());
    public static final Keywords<LinkStatus> OPEN_CLOSED = ofNames(LinkStatus.OPEN, LinkStatus.CLOSED);

    private final Map<String, V> values;

    private Keywords(Map<String, V> values) {
        this.values = values;
    }

    public static <V> Keywords<V> of(String keyword, V value) {
        return new Keywords<V>(Map.of()).and(keyword, value);
    }

    /** Constants that are written by their own names. */
    @SafeVarargs
    public static <E extends Enum<E>> Keywords<E> ofNames(E... constants) {
        Map<String, E> values = new LinkedHashMap<>();
        for (E constant : constants) {
            values.put(constant.name(), constant);
        }
        return new Keywords<>(values);
    }

    public Keywords<V> and(String keyword, V value) {
        Map<String, V> more = new LinkedHashMap<>(values);
        more.put(keyword, value);
        return new Keywords<>(more);
    }

    public @Nullable V find(String word) {
        for (Map.Entry<String, V> entry : values.entrySet()) {
            if (Words.matches(word, entry.getKey())) {
                return entry.getValue();
            }
        }
        return null;
    }

    public boolean has(V value) {
        return values.containsValue(value);
    }

    public String wordFor(V value) {
        for (Map.Entry<String, V> entry : values.entrySet()) {
            if (entry.getValue().equals(value)) {
                return Words.fold(entry.getKey());
            }
        }
        throw new IllegalArgumentException("no keyword for " + value);
    }

    /** The choices, for a message. */
    @Override
    public String toString() {
        List<String> words =
                values.values().stream().distinct().map(this::wordFor).toList();
        String last = words.get(words.size() - 1);
        return words.size() == 1 ? last : String.join(", ", words.subList(0, words.size() - 1)) + " or " + last;
    }
}
