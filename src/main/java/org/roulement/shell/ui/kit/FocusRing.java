package org.roulement.shell.ui.kit;

import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/**
 * A ring round whatever has the focus. The theme marks only some kinds of control, and knows nothing of those that are
 * drawn on a canvas, so one ring is drawn over them all.
 */
final class FocusRing extends Rectangle {
    /** The gap keeps it apart from a button of its own colour. */
    private static final double GAP = 2;

    /** Anything taller is a grid or a list, which marks its own cell, and needs only a thin ring. */
    private static final double TALLEST_CONTROL = 140;

    private FocusRing() {
        setId("focus-ring");
        setManaged(false);
        setMouseTransparent(true);
        setViewOrder(-1);
        setArcWidth(10);
        setArcHeight(10);
    }

    static void addTo(Pane root) {
        FocusRing ring = new FocusRing();
        root.getChildren().add(0, ring);
        root.getScene().addPostLayoutPulseListener(ring::follow);
        root.getScene().focusOwnerProperty().addListener((property, old, node) -> Platform.requestNextPulse());
    }

    private void follow() {
        Node owner = getScene().getFocusOwner();
        if (owner == null
                || owner.getScene() == null
                || !owner.isFocused()
                || owner.getStyleClass().contains("dialog")) {
            setVisible(false);
            return;
        }
        Bounds place = owner.localToScene(owner.getLayoutBounds());
        double left = place.getMinX();
        double top = place.getMinY();
        double right = place.getMaxX();
        double bottom = place.getMaxY();
        boolean seen = true;
        for (Node outer = owner; outer != null; outer = outer.getParent()) {
            seen &= outer.isVisible() && outer.getOpacity() > 0;
            if (outer.getClip() != null) {
                Bounds clip = outer.localToScene(outer.getClip().getBoundsInParent());
                left = Math.max(left, clip.getMinX());
                top = Math.max(top, clip.getMinY());
                right = Math.min(right, clip.getMaxX());
                bottom = Math.min(bottom, clip.getMaxY());
            }
        }
        setVisible(seen && left < right && top < bottom);
        setStrokeWidth(place.getHeight() > TALLEST_CONTROL ? 1 : 2);
        // A field has a border of the ring's colour, which the ring covers.
        double gap = owner instanceof TextInputControl || owner instanceof ComboBoxBase ? 0 : GAP;
        setX(left - gap);
        setY(top - gap);
        setWidth(right - left + 2 * gap);
        setHeight(bottom - top + 2 * gap);
    }
}
