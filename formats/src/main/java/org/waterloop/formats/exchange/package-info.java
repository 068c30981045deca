/** Parts of a model that travel in files of their own: TdhNet's change sets, control sets and demand points, and EPANET's scenario files. */
@NullMarked
package org.waterloop.formats.exchange;

import org.jspecify.annotations.NullMarked;
