/** File > Import and Export for change sets, control sets, demand points and EPANET scenario files. */
@NullMarked
package org.waterloop.desktop.exchange;

import org.jspecify.annotations.NullMarked;
