/** The CSV tables that studies write, and the lists of names and valves that they read. */
@NullMarked
package org.waterloop.formats.study;

import org.jspecify.annotations.NullMarked;
