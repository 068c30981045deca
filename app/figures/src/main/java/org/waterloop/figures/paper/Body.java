package org.waterloop.figures.paper;

import java.util.function.IntFunction;
import org.waterloop.figures.paint.Figure;

/** What stands between the header and the footer of each page. */
record Body(Sheet sheet, int pageCount, IntFunction<Figure> page) {}
