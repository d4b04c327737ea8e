/**
 * What all engines share: their interface, what goes in and comes out, the pool of threads, and the judge that words
 * what went wrong. Start at {@link org.sojourn.core.engine.run.Engine}.
 */
package org.sojourn.core.engine.run;
