/** The command line. */
@NullMarked
package org.waterloop.cli;

import org.jspecify.annotations.NullMarked;
