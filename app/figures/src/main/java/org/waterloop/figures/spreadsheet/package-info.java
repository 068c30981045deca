/** Tables as files: Excel workbooks, CSV and aligned text. */
@NullMarked
package org.waterloop.figures.spreadsheet;

import org.jspecify.annotations.NullMarked;
