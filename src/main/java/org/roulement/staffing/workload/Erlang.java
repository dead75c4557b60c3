package org.roulement.staffing.workload;

/**
 * How many people must answer arrivals that come at random, by the Erlang C formula.
 *
 * @param handling the mean time that one arrival takes, in seconds
 * @param within the wait that counts as answered in time, in seconds
 */
public record Erlang(double handling, double within) {
    /** The share of arrivals that so many people answer in time. */
    public double level(double perHour, int people) {
        double load = perHour * handling / 3600;
        if (load == 0 || people <= load) {
            return load == 0 ? 1 : 0;
        }
        // The Erlang B recursion stays between 0 and 1, where the textbook's powers and factorials overflow.
        double blocked = 1;
        for (int n = 1; n <= people; n++) {
            blocked = load * blocked / (n + load * blocked);
        }
        double waits = people * blocked / (people - load * (1 - blocked));
        return 1 - waits * Math.exp(-(people - load) * within / handling);
    }

    /** The fewest people who reach a level, which is below 1. */
    public int people(double perHour, double level) {
        int people = (int) (perHour * handling / 3600);
        while (level(perHour, people) < level) {
            people++;
        }
        return people;
    }
}
