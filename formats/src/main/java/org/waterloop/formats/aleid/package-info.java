/** Machinery: ALEID projects: the .PRO file, its seven members and ALCALC.INI. */
@NullMarked
package org.waterloop.formats.aleid;

import org.jspecify.annotations.NullMarked;
