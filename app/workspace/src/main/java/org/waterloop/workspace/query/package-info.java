/**
 * SQL over a model and its results. H2 parses and runs a {@link org.waterloop.workspace.query.Query}, but holds no data:
 * it reads each cell from the model or the results when it needs it.
 */
@NullMarked
package org.waterloop.workspace.query;

import org.jspecify.annotations.NullMarked;
