/**
 * Reads a model from the tabular files of the R package heemod. Unlike {@code io.table}, it guesses no layout: it reads
 * the files as heemod does, and never runs their R code. Start at {@link org.sojourn.io.heemod.HeemodImport}.
 */
package org.sojourn.io.heemod;
