/** Whole files on disk: safe writes, locks and backups. */
@NullMarked
package org.roulement.io.files;

import org.jspecify.annotations.NullMarked;
