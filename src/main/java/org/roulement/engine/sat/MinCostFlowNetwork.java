package org.roulement.engine.sat;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;

/** A min-cost flow. Nodes and arcs are known by their numbers. */
public final class MinCostFlowNetwork implements AutoCloseable {
    private final MinCostFlow flow;

    public MinCostFlowNetwork() {
        CpSat.prepare();
        flow = new MinCostFlow();
    }

    public int arc(int from, int to, int capacity, long cost) {
        return flow.addArcWithCapacityAndUnitCost(from, to, capacity, cost);
    }

    /** Negative for a node that takes in. */
    public void supply(int node, int amount) {
        flow.setNodeSupply(node, amount);
    }

    /** The caller sees to it that every supply has a way out. */
    public void solve() {
        MinCostFlowBase.Status status = flow.solve();
        if (status != MinCostFlowBase.Status.OPTIMAL) {
            throw new IllegalStateException("flow: " + status);
        }
    }

    public boolean carries(int arc) {
        return flow.getFlow(arc) > 0;
    }

    @Override
    public void close() {
        flow.delete();
    }
}
