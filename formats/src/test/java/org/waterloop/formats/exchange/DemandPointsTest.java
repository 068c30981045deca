package org.waterloop.formats.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waterloop.model.FlowUnit;
import org.waterloop.model.Model;
import org.waterloop.model.Options;
import org.waterloop.model.Problem;

class DemandPointsTest extends ExchangeFixture {
    private static final String POINTS = "+,Ash,2040,15\n+,Ash,2040,5\n";
    private static final String MEMBERS = "@,Set Jun Group\nnorth\n+,Ash\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|13.794|3", "@,Reset_Demands|3.821|2", "@,Archive_Demands|3.821|3"})
    void pointsComeOnTopOrInsteadOfWhatIsThere(String second, double loss, int demands) {
        Model model = imported(model(STREET), Parcel.DEMAND_POINTS, "@,Demand Pts\n" + second + "\n" + POINTS);
        assertThat(junction(model, "Ash").demands()).hasSize(demands);
        assertThat(headOfAsh(model, 0)).isCloseTo(50 - loss, within(0.005));
    }

    @Test
    void pointsAndGroupsComeBackTheSame() {
        Model model = imported(model(STREET), Parcel.DEMAND_POINTS, "@,Demand_Pts\n" + POINTS + MEMBERS);
        assertThat(junction(model, "Ash").group()).isEqualTo("north");
        assertThat(imported(
                        model(STREET),
                        Parcel.DEMAND_POINTS,
                        Export.demandPoints(model).text()))
                .isEqualTo(model);
    }

    @Test
    void nothingIsOverwrittenOrCountedTwice() {
        Model once = imported(model(STREET), Parcel.DEMAND_POINTS, "@,Demand_Pts\n" + POINTS + MEMBERS);
        Import again = tried(
                once,
                Parcel.DEMAND_POINTS,
                "@,Demand_Pts\n+,Ash,2040,1\n+,Yew,2050,1\n+,Ash,2050,1,5\nAsh,2050,2\n"
                        + MEMBERS.replace("north", "south"));
        assertThat(again.problems())
                .extracting(Problem::toString)
                .containsExactly(
                        "plan.txt:2: junction Ash already has a demand point in group 2040",
                        "plan.txt:3: node Yew does not exist",
                        "plan.txt:4: 1,5 has a comma, which parts fields; write a decimal point",
                        "plan.txt:5: warning: this line of Demand_Pts is not read: it does not start with +",
                        "plan.txt:8: junction Ash is already in group north");
        assertThat(again.summary()).isEmpty();
    }

    @Test
    void aUnitThatTdhNetLacksMustBeChosen() {
        Model model = model(STREET).with(Options.FLOW_UNIT, FlowUnit.CMH);
        ImportFile file = file("@,Demand_Pts\n+,Ash,2040,36\n");
        assertThat(file.into(model, null, Parcel.DEMAND_POINTS, ImportFile.Choices.USUAL)
                        .problems()
                        .toString())
                .contains("flows are read in l/s unless");
        Import chosen = file.into(model, null, Parcel.DEMAND_POINTS, new ImportFile.Choices("", FlowUnit.CMH));
        assertThat(junction(after(model, chosen), "Ash").demands().get(1).average())
                .isCloseTo(0.01, within(1e-12));
    }

    @Test
    void damagedFilesGiveASoundModelOrProblems() {
        mutate(model(TOWN), Parcel.DEMAND_POINTS, "@,Demand_Pts\n@,Archive_Demands\n" + POINTS + MEMBERS);
    }
}
