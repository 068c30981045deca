package org.waterloop.model;

/**
 * Words that users attach to an element; none of them changes a calculation.
 *
 * @param comment the text behind the semicolon on the element's line
 * @param tag one word to select elements by
 * @param note free text of any length
 */
public record Remarks(String comment, String tag, String note) {
    public static final Remarks NONE = new Remarks("", "", "");

    public Remarks withComment(String comment) {
        return new Remarks(comment, tag, note);
    }

    public Remarks withTag(String tag) {
        return new Remarks(comment, tag, note);
    }

    public Remarks withNote(String note) {
        return new Remarks(comment, tag, note);
    }
}
