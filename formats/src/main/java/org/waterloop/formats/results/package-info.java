/**
 * Results as files. {@link org.waterloop.formats.results.Runner} calculates with saved hydraulics and room on disk. {@code
 * OutWriter} writes EPANET's binary results, {@code OutReader} reads them as results of a model, and {@code OutFile} reads
 * them without one. {@code CsvResults} and {@code TextReport} write tables and words, and {@code RunArchive} keeps a whole
 * run with its model.
 */
@NullMarked
package org.waterloop.formats.results;

import org.jspecify.annotations.NullMarked;
