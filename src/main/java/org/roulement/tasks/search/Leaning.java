package org.roulement.tasks.search;

/** What a plan gives up some evenness for. Each weight is the minutes of spread that one of its kind is worth. */
public enum Leaning {
    USUAL(10, 10, 0),
    EVEN(0, 0, 0),
    PREFERENCES(240, 0, 0),
    FEW_DAYS(0, 0, 240),
    SLACK(0, 240, 0);

    final int unwelcome;
    final int tight;
    final int day;

    Leaning(int unwelcome, int tight, int day) {
        this.unwelcome = unwelcome;
        this.tight = tight;
        this.day = day;
    }
}
