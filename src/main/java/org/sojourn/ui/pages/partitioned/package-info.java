/**
 * The editor of a partitioned survival model, which stands where other types have their diagram. The curves' fits are
 * made in {@code ui.pages.fits}. Start at {@link org.sojourn.ui.pages.partitioned.PartitionedViewModel}.
 */
package org.sojourn.ui.pages.partitioned;
