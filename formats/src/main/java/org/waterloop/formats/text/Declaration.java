package org.waterloop.formats.text;

import java.util.List;

/** What a line near the top of a file can say to settle what its content leaves open, as in {@code ; encoding: GBK}. */
public enum Declaration {
    ENCODING,
    DECIMALS,
    DATES;

    static final int LINES = 10;

    /** What the first lines declare, in capitals; empty if nothing. */
    String in(List<String> lines) {
        for (String line : lines.subList(0, Math.min(LINES, lines.size()))) {
            String value = on(line);
            if (!value.isEmpty()) {
                return value;
            }
        }
        return "";
    }

    /** A spreadsheet may have put quotes around the line, and separators behind it. */
    String on(String line) {
        int start = 0;
        while (start < line.length()
                && (";#\"".indexOf(line.charAt(start)) >= 0 || Words.isBlank(line.charAt(start)))) {
            start++;
        }
        if (!line.regionMatches(true, start, name() + ":", 0, name().length() + 1)) {
            return "";
        }
        String value = Words.fold(
                Words.trim(line.substring(start + name().length() + 1).replaceAll("[;,|\"]", "")));
        boolean meant = switch (this) {
            case ENCODING -> value.matches("[\\w-]+");
            case DECIMALS -> value.matches("COMMA|POINT");
            case DATES -> value.matches("(DAY|MONTH) FIRST");
        };
        return meant ? value : "";
    }
}
