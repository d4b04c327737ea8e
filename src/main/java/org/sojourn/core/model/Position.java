package org.sojourn.core.model;

/** The centre of a state on the diagram, in pixels at normal zoom. */
public record Position(double x, double y) {}
