/** Machinery: a project in any format of text files, whose save is read back and checked before it is offered. */
@NullMarked
package org.waterloop.formats.grammar;

import org.jspecify.annotations.NullMarked;
