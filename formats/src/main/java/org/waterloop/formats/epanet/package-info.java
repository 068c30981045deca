/** Machinery: EPANET's .inp files. */
@NullMarked
package org.waterloop.formats.epanet;

import org.jspecify.annotations.NullMarked;
