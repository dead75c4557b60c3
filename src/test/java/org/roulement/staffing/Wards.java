package org.roulement.staffing;

import java.time.LocalDate;
import java.util.List;
import org.roulement.Units;
import org.roulement.core.base.DateRange;
import org.roulement.core.unit.Unit;
import org.roulement.io.pages.Paper;
import org.roulement.io.pages.Pdf;
import org.roulement.io.pages.PrintJob;
import org.roulement.io.pages.Printable;
import org.roulement.staffing.team.Team;
import org.roulement.staffing.team.WorkingTeam;

/** Small units for these tests. */
public final class Wards {
    public static final LocalDate TODAY = Units.START.minusDays(10);

    private Wards() {}

    /** With a morning of seven hours, and some more keys. */
    public static Unit mornings(String keys) {
        return with("'shifts':[{'code':'M','name':'M','start':'07:00','end':'14:00'}]," + keys);
    }

    public static Unit with(String keys) {
        return Units.with(Unit.empty("Ward", Units.START), keys);
    }

    /** Two nurses and a care assistant, one of them at 80 %, with a morning and an evening on weekdays. */
    public static Unit twoJobs() {
        return with("""
                'shifts':[{'code':'M','name':'M','start':'07:00','end':'14:00'},{'code':'S','name':'S','start':'13:30','end':'20:30'}],
                'people':[{'id':'ann','name':'Ann','job':'Nurse','skills':['IDE']},
                  {'id':'bob','name':'Bob','job':'Nurse','skills':['IDE'],'contract':{'fraction':0.8}},
                  {'id':'cy','name':'Cy','job':'Assistant','skills':['AS']}],
                'demand':[{'shift':'M','skill':'IDE','min':[1,1,1,1,1,0,0]},{'shift':'S','skill':'IDE','min':[1,1,1,1,1,0,0]},
                  {'shift':'M','min':[2,2,2,2,2,0,0]}],
                'rules':[{'rule':'never','sequence':['S','M']}]""");
    }

    /** The first cycles that keep the rules. */
    public static Team team(Unit unit) {
        return WorkingTeam.any(Team.counted(unit, TODAY), Units.search(), team -> {})
                .proposal()
                .orElseThrow();
    }

    public static Pdf printed(Unit unit, Printable document) {
        return document.print(
                new PrintJob(Units.ENGLISH, unit, DateRange.of(Units.START), List.of(), Units.START, Paper.A4));
    }
}
