package org.waterloop.figures.paper;

import org.waterloop.figures.paint.Figure;

/** Something as wide as the page, that is not divided. */
record Strip(double height, Figure figure) {}
