/** PSA results on disk, whole or in parts, as job arrays, clusters and the window write them. Projects are {@code io.project}'s. */
package org.sojourn.io.results;
