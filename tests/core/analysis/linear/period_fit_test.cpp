#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/period_fit.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

TEST(PeriodFit, OnePeriodGivesTheFactorOfTheClosedForm) {
    const Building building = uniformBuilding(8);
    const Story& story = building.stories[0];
    const double period =
        std::numbers::pi / (std::sqrt(story.stiffness / story.mass) * std::sin(std::numbers::pi / 34));
    const PeriodFit fit = fitPeriods(building, {period / 1.2});
    EXPECT_NEAR(fit.stiffnessFactor, 1.44, 1e-8);
    EXPECT_EQ(fit.taper, 1);
    EXPECT_NEAR(fit.before[0], period, 1e-9);
    EXPECT_NEAR(fit.after[0], period / 1.2, 1e-9);
}

TEST(PeriodFit, SeveralPeriodsRecoverATaperWithGravityAndAGap) {
    Building model = uniformBuilding(11);
    model.pDelta = true;
    Building real = model;
    for (std::size_t i = 0; i < 11; ++i)
        real.stories[i].stiffness *= 1.5 * std::pow(0.5, 0.1 * static_cast<double>(i));
    const std::vector<double> periods = computeModes(real).period;
    const PeriodFit fit = fitPeriods(model, {periods[0], 0, periods[2]});
    for (std::size_t i = 0; i < 11; ++i)
        EXPECT_NEAR(fit.building.stories[i].stiffness / real.stories[i].stiffness, 1, 1e-4);
    EXPECT_NEAR(fit.after[1] / periods[1], 1, 1e-5);
    EXPECT_THAT(periodFitText(fit), testing::HasSubstr("1.5 in the lowest story to 0.75 in the top story"));
}

TEST(PeriodFit, RefusesPeriodsThatCannotBeTheBuildings) {
    const auto refuses = [](const std::vector<double>& periods, const char* cause) {
        EXPECT_THAT([&] { (void)fitPeriods(uniformBuilding(2), periods); },
                    testing::ThrowsMessage<InputError>(testing::HasSubstr(cause)));
    };
    refuses({}, "first period");
    refuses({0.2, 0.3}, "shorter");
    refuses({0.3, 0.2, 0.1}, "only 2 modes");
    refuses({300}, "too far");
}

} // namespace
} // namespace dashpot::test
