/** The snapshot tables of nodes and links. */
@NullMarked
package org.waterloop.desktop.tables;

import org.jspecify.annotations.NullMarked;
