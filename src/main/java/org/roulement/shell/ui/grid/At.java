package org.roulement.shell.ui.grid;

/** A cell's row and column, from 0. */
public record At(int row, int column) {}
