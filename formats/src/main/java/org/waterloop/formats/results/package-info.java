/** Results as files: EPANET's binary output, CSV tables, the text report and saved hydraulics. */
@NullMarked
package org.waterloop.formats.results;

import org.jspecify.annotations.NullMarked;
