/**
 * Parts of a model that travel in files of their own: TdhNet's change sets, control sets and demand points, and EPANET's
 * scenario files. {@link org.waterloop.formats.exchange.ImportFile} reads them and {@code Export} makes them.
 */
@NullMarked
package org.waterloop.formats.exchange;

import org.jspecify.annotations.NullMarked;
