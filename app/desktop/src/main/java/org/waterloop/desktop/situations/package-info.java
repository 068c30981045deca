/** The editor of change situations and their new values. */
@NullMarked
package org.waterloop.desktop.situations;

import org.jspecify.annotations.NullMarked;
