// A client meeting: three priced layouts side by side, the limit changed live, and a PDF to take away.
#include "core/design/compare/comparison.h"
#include "core/model/story_edits.h"
#include "tests/ui/jobs/design_job.h"

#include <QRegularExpression>
#include <QSlider>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

class MeetingJob : public DesignJob {
protected:
    void prepareThreeSchemes() {
        newBuilding([](QWidget& dialog) { fill(dialog, "Stories", "6"); });
        inDialog([](QWidget& dialog) {
            fill(dialog, "Motions", "3");
            fill(dialog, "Duration", "20");
        });
        click(*window, "Edit…");
        pickFromButton(*window, "More device options", "Cost model");
        type("per_bay", "20000");
        type("cost_coefficient", "150");
        type("cost_exponent", "0.6");
        for (const QString& scheme : schemes) {
            pick("Device type", scheme.section(' ', 0, 0));
            saveLayoutAs(scheme);
        }
        look("meeting-design");
    }

    /// The prices as typed, on the mean peak force of each device in time histories by the core alone.
    double priceOf(const QString& scheme) {
        const std::vector<Damper>& dampers = layoutNamed(project(), scheme.toStdString()).dampers;
        std::vector<HistoryResult> runs;
        for (const NamedMotion& one : comparisonMotions(project(), *session().cache()))
            runs.push_back(timeHistory(project().building, dampers, groundLoad(one.motion)));
        const Envelope mean = meanPeaks(runs);
        double price = 0;
        for (const Damper& damper : dampers)
            price += 20'000 + 150 * std::pow(mean.damperForce.at(damper.story) / 1000, 0.6);
        return price;
    }

    double number(const QString& scheme, const QString& label) { return compared(scheme, label).number.value_or(NAN); }

    void expectAllPricedAndAt(double limit) {
        for (const QString& scheme : schemes) {
            SCOPED_TRACE(scheme.toStdString());
            EXPECT_EQ(compared(scheme, "Criteria").text, "Pass");
            EXPECT_NEAR(number(scheme, "Peak drift") / limit, 1, 0.01);
            EXPECT_NEAR(number(scheme, "Cost") / priceOf(scheme), 1, 0.002);
            EXPECT_NEAR(number(scheme, "Δ cost"), 100 * (priceOf(scheme) / priceOf(schemes[0]) - 1), 0.2);
        }
    }

    /// With the mouse still down the table follows the limit, and the slider stays under the mouse.
    void tightenTheLimit() {
        const auto& slider = find<QSlider>(*window, "Limit slider");
        const QPoint place = slider.mapTo(window.get(), QPoint());
        dragLimit(-20, [&] {
            settle();
            EXPECT_NEAR(number(schemes[1], "D/C") * project().goal->limit.at(0) / 0.01, 1, 0.01);
            EXPECT_EQ(slider.mapTo(window.get(), QPoint()), place);
        });
    }

    const QStringList schemes{"Viscous dampers", "Oil dampers", "Hysteretic braces"};
};

TEST_F(MeetingJob, ThreePricedLayoutsFollowTheLimitIntoThePdf) {
    prepareThreeSchemes();
    clickTab("Compare");
    pick("Baseline", schemes[0]);
    look("meeting-compare");
    ASSERT_EQ(table("comparisonTable").rows.size(), 3);
    expectAllPricedAndAt(0.01);
    EXPECT_FALSE(notice("outdatedOptima").isVisible());
    const double firstCost = number(schemes[0], "Cost");

    const int steps = session().document().history().count();
    tightenTheLimit();
    look("meeting-dragged");
    EXPECT_EQ(session().document().history().count(), steps + 1);
    for (const QString& scheme : schemes) {
        EXPECT_EQ(compared(scheme, "Criteria").text, "Fail");
        EXPECT_THAT(said("outdatedOptima"), HasSubstr(scheme.toStdString()));
    }

    dragLimit(-20); // Faster than the analyses.
    settle();
    EXPECT_FALSE(find<ui::TableView>(*window, "comparisonTable").isStale());
    EXPECT_NEAR(number(schemes[1], "D/C") * project().goal->limit.at(0) / 0.01, 1, 0.01);

    type("limit", "1/125");
    click(*window, "Optimise again");
    look("meeting-redone");
    EXPECT_FALSE(notice("outdatedOptima").isVisible());
    expectAllPricedAndAt(1.0 / 125);
    EXPECT_GT(number(schemes[0], "Cost"), firstCost);
    EXPECT_TRUE(layoutNamed(project(), "Oil dampers").dampers.at(0).reliefForce);

    clickTab("Report");
    typeInto(find<QLineEdit>(*window, "Project"), "Harbour offices");
    look("meeting-report");
    const QStringList lines = savedReport();
    EXPECT_FALSE(lines.filter("Harbour offices").empty());
    for (const QString& scheme : schemes) { // The summary's row: bays, cost, D/C and result.
        const auto row =
            QRegularExpression('^' + scheme + R"( (\d+) ([\d,]+) 1\.00 OK$)", QRegularExpression::MultilineOption)
                .match(lines.join('\n'));
        ASSERT_TRUE(row.hasMatch()) << scheme.toStdString();
        EXPECT_EQ(row.captured(1), compared(scheme, "Bays").text);
        // The report refines the time step of every run that it lists, which may change the last digits.
        EXPECT_NEAR(row.captured(2).remove(',').toDouble() / number(scheme, "Cost"), 1, 0.001);
    }
}

} // namespace
} // namespace dashpot::test
