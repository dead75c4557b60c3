package org.roulement.staffing.team;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.roulement.Units;
import org.roulement.core.base.Lists;
import org.roulement.core.base.PersonId;
import org.roulement.core.edit.TeamEdits;
import org.roulement.core.rules.check.ContractFit;
import org.roulement.core.rules.check.CycleCheck;
import org.roulement.core.team.Person;
import org.roulement.core.unit.Unit;
import org.roulement.core.validation.UnitValidator;
import org.roulement.cycles.Drafts;
import org.roulement.staffing.Wards;
import org.roulement.staffing.paper.TeamPages;

class WorkingTeamTest {
    private final TeamWords said = new TeamWords(Units.ENGLISH);

    /** With no rule, one person could work all seven days: the smallest team is no answer to how many to hire. */
    @Test
    void nobodyWorksBeyondTheirContractAndLeaveIsCovered() {
        Unit unit = Wards.mornings("'demand':[{'shift':'M','min':[3,3,3,3,3,3,3]}]");
        Team team = Wards.team(unit);
        Unit seated = team.parts().get(0).seated().orElseThrow();

        assertThat(TeamBounds.of(unit).least()).isEqualTo(3);
        assertThat(Budget.of(unit).equivalents()).isEqualByComparingTo("5.2");
        assertThat(said.headline(team)).startsWith("6 people, or 6 full-time equivalents");
        assertThat(seated.cycles().stream().flatMap(cycle -> ContractFit.of(seated, cycle).stream()))
                .hasSize(6)
                .allMatch(fit -> fit.averageWeek().compareTo(Duration.ofHours(36)) <= 0);
        assertThat(Wards.printed(unit, new TeamPages(team, List.of())).pages()).isEqualTo(2);
    }

    @Test
    void jobsAreToldApartAndThePlacesForAnyoneGoToTheJobThatHasNone() {
        Team team = Team.counted(Wards.twoJobs(), Wards.TODAY);

        assertThat(team.parts().stream().map(part -> said.posts(team, part.posts())))
                .containsExactly(
                        "Nurse: 3 people (2 full-time, 1 at 80 %), or 2.8 full-time equivalents",
                        "Assistant: 2 people (2 full-time), or 2 full-time equivalents");
        assertThat(team.hours()).isEqualTo(Duration.ofHours(15 * 7));
    }

    @Test
    void thoseWhoAreThereMustStillFillTheWeekends() {
        Posts posts = Posts.of(
                        Wards.mornings(
                                "'demand':[{'shift':'M','min':[0,0,0,0,0,3,3]}],'rules':[{'rule':'weekend-rhythm','max':1,'weeks':3}]"),
                        Wards.TODAY)
                .get(0);

        assertThat(posts.forHours()).isEqualTo(2);
        assertThat(said.reasons(posts)).anyMatch(reason -> reason.endsWith("9 ÷ 82 % takes 11."));
        assertThat(posts.people()).isEqualTo(11);
    }

    @Test
    void partTimersCanBeChosenInAUnitThatHasNobody() {
        Unit unit = Wards.mornings(
                "'demand':[{'shift':'M','min':[6,6,6,6,6,2,2]}],'allowances':{'ownMix':true,'partTimers':50,'partTimeRate':60}");
        Team team = Wards.team(unit);
        Unit accepted = UnitValidator.validated(TeamChanges.accepted(unit, team, Units.ENGLISH));

        assertThat(said.contracts(team.contracts())).isEqualTo("6 full-time, 5 at 60 %");
        assertThat(accepted.people().stream().map(person -> Job.percent(accepted, person)))
                .containsExactlyElementsOf(team.contracts());
        assertThat(CycleCheck.of(accepted).broken()).isZero();
    }

    @Test
    void acceptingSeatsThoseWhoStayAndAddsVacanciesThenOnlyDrafts() {
        Unit unit = TeamEdits.leave(Wards.twoJobs(), new PersonId("cy"), Wards.TODAY);
        Team team = Wards.team(unit);
        Unit accepted = UnitValidator.validated(TeamChanges.accepted(unit, team, Units.ENGLISH));
        Unit again = UnitValidator.validated(TeamChanges.accepted(accepted, team, Units.ENGLISH));

        assertThat(Lists.without(accepted.people(), person -> person.seat() != null))
                .extracting(Person::name)
                .containsExactly("Cy");
        assertThat(accepted.people()).hasSize(team.people() + 1);
        assertThat(CycleCheck.of(accepted).broken()).isZero();
        assertThat(again.people()).isEqualTo(accepted.people());
        assertThat(Drafts.of(again)).hasSameSizeAs(accepted.cycles());
    }

    @Test
    void thoseForWhomTheNeedsHaveNoRoomStayBesideTheCycle() {
        Team.Part part = Wards.team(Wards.mornings("""
                        'demand':[{'shift':'M','min':[2,2,2,2,2,0,0],'max':[2,2,2,2,2,0,0]}],'rules':[{'rule':'hours','min':35,'days':7}]""")).parts().get(0);

        assertThat(part.posts().people()).isEqualTo(3);
        assertThat(said.remarks(part))
                .containsExactly("1 of them stays beside the cycle, to replace those who are away.");
    }

    @Test
    void jobsShareTheRoomThatAMaximumLeaves() {
        Unit unit = Units.with(
                Wards.twoJobs(),
                "'demand':[{'shift':'M','skill':'IDE','min':[1,1,1,1,1,1,1]},{'shift':'M','min':[3,3,3,3,3,3,3],'max':[6,6,6,6,6,6,6]}]");

        assertThat(Jobs.of(unit, Wards.TODAY))
                .extracting(
                        job -> new AnonymousUnit(job.part()).team(1, 1).demand().get(0))
                .extracting(need -> need.least(DayOfWeek.MONDAY) + "–" + need.most(DayOfWeek.MONDAY))
                .containsExactly("1–2", "2–4");
    }
}
