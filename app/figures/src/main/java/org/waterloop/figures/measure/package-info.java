/** The numbers that can be shown of nodes and links, whether they are input or results. */
@NullMarked
package org.waterloop.figures.measure;

import org.jspecify.annotations.NullMarked;
