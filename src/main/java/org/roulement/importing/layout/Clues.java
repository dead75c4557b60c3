package org.roulement.importing.layout;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is known before a sheet is looked at.
 *
 * @param isCode whether a text is one of the unit's codes, or has been explained
 * @param namesInCells the manager's answer, if she has given one
 */
public record Clues(
        Predicate<String> isCode,
        Predicate<String> isAbsence,
        Predicate<String> isPerson,
        Pointing pointing,
        Optional<Boolean> namesInCells) {}
