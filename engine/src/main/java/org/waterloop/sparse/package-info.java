/**
 * Ordering and factorisation of the sparse linear system that each hydraulic iteration solves.
 *
 * <p>This is machinery, public for the packages above it. A user of the library needs only {@link
 * org.waterloop.sparse.SolverKind}.
 */
@NullMarked
package org.waterloop.sparse;

import org.jspecify.annotations.NullMarked;
