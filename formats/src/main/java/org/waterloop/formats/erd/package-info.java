/**
 * The EPANET Results Database: many water-quality cases on a few hydraulic solutions of one network. {@code ErdDatabase}
 * reads and {@code ErdWriter} writes. Values are in the units of the model's file, and everything is counted from 0.
 */
@NullMarked
package org.waterloop.formats.erd;

import org.jspecify.annotations.NullMarked;
