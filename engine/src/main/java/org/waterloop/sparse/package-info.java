/** Ordering and factorisation of the sparse linear system that each hydraulic iteration solves. */
@NullMarked
package org.waterloop.sparse;

import org.jspecify.annotations.NullMarked;
