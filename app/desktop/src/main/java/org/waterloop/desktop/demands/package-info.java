/** The editor of node groups, and the import and export of demand points. */
@NullMarked
package org.waterloop.desktop.demands;

import org.jspecify.annotations.NullMarked;
