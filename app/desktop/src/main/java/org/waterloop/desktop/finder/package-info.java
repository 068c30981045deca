/** The box that finds nodes, links and commands. */
@NullMarked
package org.waterloop.desktop.finder;

import org.jspecify.annotations.NullMarked;
