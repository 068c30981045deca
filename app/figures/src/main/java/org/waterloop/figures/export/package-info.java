/** Sends pages and pictures to files, printers and spreadsheets. */
@NullMarked
package org.waterloop.figures.export;

import org.jspecify.annotations.NullMarked;
