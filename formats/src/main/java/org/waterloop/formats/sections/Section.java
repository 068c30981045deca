package org.waterloop.formats.sections;

import java.util.List;
import org.waterloop.formats.text.Document;

/**
 * One stretch of a file under a header. A file may have several of the same name.
 *
 * @param name empty for a section that the format does not know
 * @param header the number of the header's line; 0 for rows that need none
 */
public record Section(Document document, String name, int header, List<Row> rows) {}
