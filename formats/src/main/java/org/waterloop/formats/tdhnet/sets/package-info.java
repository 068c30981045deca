/** Machinery: the change sets, control sets and demand points of TdhNet, within a whole data file or in one of their own. */
@NullMarked
package org.waterloop.formats.tdhnet.sets;

import org.jspecify.annotations.NullMarked;
