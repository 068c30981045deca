package org.waterloop.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Names the cells of a grid, and finds them by name. A specification such as {@code "2",y2,N,E,x2} lists the parts of
 * a label: text in quotes, the digits of the column or the row, and a letter for the side of the origin.
 */
public final class CellLabels {
    private static final java.util.regex.Pattern PART =
            java.util.regex.Pattern.compile("(?i)\"[\\p{L}\\p{N}]{0,10}\"|[xy][1-9]|[en]");
    private static final java.util.regex.Pattern SIMPLE =
            java.util.regex.Pattern.compile("(-?)([A-Z]{1,6}) ?(-?[1-9]\\d{0,8})");
    private static final int LETTERS = 26;

    /** In capitals, but for text in quotes. None for labels such as A1. */
    private final List<String> parts;

    private CellLabels(List<String> parts) {
        this.parts = parts;
    }

    /** Throws a {@link ProblemException} that says what is wrong with the specification. */
    public static CellLabels of(String specification) {
        if (specification.isBlank()) {
            return new CellLabels(List.of());
        }
        List<String> parts = new ArrayList<>();
        for (String written : specification.split(",", -1)) {
            String part = written.strip();
            if (!PART.matcher(part).matches()) {
                throw new ProblemException(Problem.error(
                        "[{0}] is no part of a cell label; use x1 to x9, y1 to y9, E, N, or up to 10 letters and digits in quotes",
                        part));
            }
            parts.add(part.startsWith("\"") ? part : part.toUpperCase(Locale.ROOT));
        }
        if (Stream.of("X", "Y")
                .anyMatch(axis ->
                        parts.stream().filter(part -> part.startsWith(axis)).count() != 1)) {
            throw new ProblemException(Problem.error("a cell label needs one x and one y, as in x2,y2"));
        }
        return new CellLabels(List.copyOf(parts));
    }

    /** Empty for a cell so far out that the digits do not suffice. */
    public Optional<String> label(CellGrid.Cell cell) {
        if (parts.isEmpty()) {
            return Optional.of((cell.column() < 0 ? "-" : "") + letters(Math.abs((long) cell.column())) + cell.row());
        }
        StringBuilder label = new StringBuilder();
        for (String part : parts) {
            String text = text(part, cell);
            if (text.length() != length(part)) {
                return Optional.empty();
            }
            label.append(text);
        }
        return Optional.of(label.toString());
    }

    private String text(String part, CellGrid.Cell cell) {
        return switch (part.charAt(0)) {
            case 'X' -> digits(cell.column(), length(part), parts.contains("E"));
            case 'Y' -> digits(cell.row(), length(part), parts.contains("N"));
            case 'E' -> cell.column() > 0 ? "E" : "W";
            case 'N' -> cell.row() > 0 ? "N" : "S";
            default -> part.substring(1, part.length() - 1);
        };
    }

    private static int length(String part) {
        return switch (part.charAt(0)) {
            case 'X', 'Y' -> part.charAt(1) - '0';
            case 'E', 'N' -> 1;
            default -> part.length() - 2;
        };
    }

    private static String digits(long position, int count, boolean letterGivesSign) {
        String sign = position < 0 && !letterGivesSign ? "-" : "";
        String number = Long.toString(Math.abs(position));
        return sign + "0".repeat(Math.max(0, count - sign.length() - number.length())) + number;
    }

    private static String letters(long column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }

    /** The cell with this label, in any letter case. */
    public Optional<CellGrid.Cell> find(String typed) {
        String label = typed.strip();
        return parts.isEmpty() ? findSimple(label.toUpperCase(Locale.ROOT)) : findSpecified(label);
    }

    private static Optional<CellGrid.Cell> findSimple(String label) {
        Matcher match = SIMPLE.matcher(label);
        if (!match.matches()) {
            return Optional.empty();
        }
        int column = match.group(2).chars().reduce(0, (soFar, letter) -> soFar * LETTERS + letter - 'A' + 1);
        return Optional.of(
                new CellGrid.Cell(match.group(1).isEmpty() ? column : -column, Integer.parseInt(match.group(3))));
    }

    private Optional<CellGrid.Cell> findSpecified(String label) {
        if (label.length() != parts.stream().mapToInt(CellLabels::length).sum()) {
            return Optional.empty();
        }
        Map<Character, String> pieces = new HashMap<>();
        int start = 0;
        for (String part : parts) {
            pieces.put(part.charAt(0), label.substring(start, start + length(part)));
            start += length(part);
        }
        int column = number(pieces.getOrDefault('X', ""), "W".equalsIgnoreCase(pieces.get('E')));
        int row = number(pieces.getOrDefault('Y', ""), "S".equalsIgnoreCase(pieces.get('N')));
        // Writing the label again checks the text and the letters too.
        return Optional.of(new CellGrid.Cell(column, row))
                .filter(cell -> column != 0
                        && row != 0
                        && label(cell).filter(label::equalsIgnoreCase).isPresent());
    }

    private static int number(String digits, boolean negative) {
        return digits.matches("-?\\d+") ? Integer.parseInt(digits) * (negative ? -1 : 1) : 0;
    }
}
