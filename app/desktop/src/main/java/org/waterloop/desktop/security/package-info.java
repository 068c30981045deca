/** The Supply security tab: the ranked outages, who one of them affects, and its run in the window. */
@NullMarked
package org.waterloop.desktop.security;

import org.jspecify.annotations.NullMarked;
