#include "core/design/presets/rating_margins.h"
#include "core/design/presets/suites.h"
#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/model/plan.h"
#include "core/model/schedule_settings.h"
#include "core/motion/oscillator/oscillator_history.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Presets : public testing::Test {
protected:
    void start(const std::string& code, const Parameters& values = {}, double limit = 0.05) {
        Goal goal;
        goal.limit.values = {limit};
        project = {uniformBuilding(6), {{"Site", CodeHazard{code, withDefaults(designCode(code), values)}}}, {}, goal};
    }

    /// Each has the shape of a Eurocode spectrum, on another ground and at another strength.
    std::vector<Hazard> records(std::size_t count) {
        std::vector<Hazard> made;
        for (std::size_t i = 0; i < count; ++i) {
            const Parameters site{{"ground", std::string(1, static_cast<char>('A' + i % 4))}, {"ag", 2.5 + 0.1 * i}};
            const Hazard source{"", CodeHazard{"ec8", withDefaults(designCode("ec8"), site)}, 1, {1, i + 1, 12}};
            made.push_back(
                recordHazard("R" + std::to_string(i + 1), *cache.prepare({}, source)->motions().motions[0].motion));
        }
        return made;
    }

    void scaleAll(const std::string& target, SuiteSelection selection = {}) {
        const SuiteRequest request{distinctRecords(project), target, suiteRule(project, project.goal->preset, target),
                                   selection};
        placeSuite(project, scaledSuite(project, request, cache), target);
        validate(project);
    }

    std::vector<std::string> failedRules() {
        std::vector<std::string> failed;
        for (const RuleCheck& rule : checkRules(project, cache))
            if (!rule.passes)
                failed.push_back(rule.name + ": " + rule.detail);
        return failed;
    }

    std::shared_ptr<const PreparedHazard> prepared(const std::string& name) {
        return cache.prepare(project, hazardNamed(project, name));
    }
    const GroundMotion& motion(const std::string& name) { return *prepared(name)->motions().motions[0].motion; }
    const Goal::Level& level(std::size_t index) { return project.goal->levels.at(index); }

    /// Of the level's mean spectrum to the site's, at periods that the product does not use.
    double leastRatio(const Goal::Level& of, double from, double to) {
        const std::vector<double> periods = logSpacedPeriods(from, to, 333);
        const std::vector<double> target = prepared("Site")->spectrum(periods).sa;
        std::vector<double> ratio(periods.size());
        for (const std::string& name : of.hazards) {
            const std::vector<double> sa = responseSpectrum(motion(name), periods).sa;
            for (std::size_t i = 0; i < sa.size(); ++i)
                ratio[i] += sa[i] / target[i] / static_cast<double>(of.hazards.size());
        }
        return *std::min_element(ratio.begin(), ratio.end());
    }

    /// Of the uniform stack, in closed form.
    const double period = std::numbers::pi / (std::sqrt(1500.0) * std::sin(std::numbers::pi / 26));
    Project project;
    HazardCache cache;
};

TEST_F(Presets, AreRefusedWithTheCauseAndChangeNothing) {
    start("bsl");
    EXPECT_THAT([&] { applyPreset(project, "nz"); }, testing::ThrowsMessage<InputError>(HasSubstr("asce41")));
    EXPECT_THAT(checkRules(project, cache), IsEmpty());
    project.hazards.clear();
    const Project before = project;
    EXPECT_THAT([&] { applyPreset(project, "japan"); },
                testing::ThrowsMessage<InputError>(HasSubstr("needs an earthquake")));
    EXPECT_EQ(project, before);
}

TEST_F(Presets, JapanTakesEveryWaveAtTwoLevelsAndAsksForObservedRecords) {
    start("bsl");
    for (Story& story : project.building.stories)
        story.yieldForce = 3e6;
    applyPreset(project, "japan");
    EXPECT_EQ(level(0).limit.at(0), 1.0 / 200);
    EXPECT_EQ(level(1).limit.at(0), 1.0 / 100);
    EXPECT_EQ(level(0).limits.at("ductility").at(0), 1);
    EXPECT_EQ(level(1).limits.at("ductility").at(0), 2);
    EXPECT_EQ(level(1).statistic, Goal::Statistic::Max);
    EXPECT_EQ(project.goal->propertyFactors, (PropertyFactors{0.9, 1.1}));
    // Notification 1461 on ground 2, at 0.6 s.
    EXPECT_NEAR(prepared(level(0).hazards.at(0))->spectrum(std::array{0.6}).sa[0], 2.4, 1e-9);
    EXPECT_NEAR(prepared(level(1).hazards.at(0))->spectrum(std::array{0.6}).sa[0], 12, 1e-9);
    EXPECT_THAT(failedRules(), ElementsAre(HasSubstr("Level 1: At least 3 observed"), HasSubstr("PGV of 50 cm/s")));

    addHazards(project, records(3), GoalUse::AddedToo);
    applyPreset(project, "japan");
    EXPECT_THAT(failedRules(), IsEmpty());
    EXPECT_NEAR(pgv(motion(level(0).hazards.at(3))), 0.25, 1e-12);
    EXPECT_NEAR(pgv(motion(level(1).hazards.at(3))), 0.5, 1e-12);
    const Project once = project;
    applyPreset(project, "japan");
    EXPECT_EQ(project, once);

    project.hazards[0].synthesis.duration = 30;
    project.goal->levels[1].statistic = Goal::Statistic::Mean;
    project.goal->propertyFactors.reset();
    EXPECT_THAT(failedRules(), testing::IsSupersetOf({HasSubstr("60 s or more"), HasSubstr("Every ground motion must"),
                                                      HasSubstr("property factors")}));
}

TEST_F(Presets, KeepAStricterLimitAndLeaveNothingOfThePresetBefore) {
    start("bsl", {{"level", "rare"}}, 1.0 / 300);
    project.goal->accelerationLimit.values = {5};
    Project direct = project;
    applyPreset(project, "japan");
    EXPECT_THAT(level(0).hazards, ElementsAre("Site"));
    EXPECT_EQ(level(0).limit.at(0), 1.0 / 300);
    EXPECT_EQ(level(0).limits.at("acceleration").at(0), 5);
    applyPreset(project, "asce7");
    applyPreset(direct, "asce7");
    EXPECT_EQ(project.goal, direct.goal);
    EXPECT_EQ(project.hazards.size(), 1U);
}

TEST_F(Presets, Asce41ScalesElevenRecordsOnceForBothLevels) {
    start("asce7");
    project.goal->exponent = 0.4;
    applyPreset(project, "asce41");
    EXPECT_EQ(level(1).scale, 1.5);
    EXPECT_EQ(level(1).statistic, Goal::Statistic::Mean);
    EXPECT_EQ(project.schedule->strokeMargin, 1);
    EXPECT_NEAR(*project.schedule->forceMargin, std::pow(2, 0.4) - 1, 1e-3);
    addHazards(project, records(11), GoalUse::AddedAlone);
    EXPECT_THAT(failedRules(), ElementsAre(HasSubstr("no single target"), HasSubstr("no single target")));
    scaleAll("Site");
    EXPECT_THAT(failedRules(), IsEmpty());
    EXPECT_EQ(level(0).hazards.size(), 11U);
    EXPECT_EQ(level(0).hazards, level(1).hazards);
    EXPECT_NEAR(leastRatio(level(0), 0.2 * period, 1.5 * period), 0.903, 0.006);

    project.hazards[1].scale *= 0.7;
    project.goal->exponent = 1;
    EXPECT_THAT(failedRules(), ElementsAre(HasSubstr("BSE-1: The mean spectrum"), HasSubstr("BSE-2: The mean spectrum"),
                                           HasSubstr("200% of the force")));
    project.hazards[1].scale *= 4;
    EXPECT_THAT(failedRules(), testing::Contains(HasSubstr("BSE-2: No record is scaled by more than 4")));
}

TEST_F(Presets, EurocodeTakesTheMaximumOfThreeAndReachesThePga) {
    start("ec8");
    addHazards(project, records(3), GoalUse::AddedAlone);
    applyPreset(project, "ec8");
    scaleAll("Site");
    EXPECT_EQ(level(1).statistic, Goal::Statistic::Max);
    EXPECT_THAT(failedRules(), IsEmpty());
    EXPECT_GT(leastRatio(level(1), 0.2 * period, 2 * period), 0.897);
    EXPECT_GE(pga(motion("R1")) + pga(motion("R2")) + pga(motion("R3")),
              3 * prepared("Site")->spectrum(std::array{0.0}).sa[0]);
    project.goal->levels[1].statistic = Goal::Statistic::Mean;
    EXPECT_THAT(failedRules(), ElementsAre(HasSubstr("only with 7 or more")));
}

TEST_F(Presets, GbComparesBaseShearWhichForOneStoryIsTheSpectralRatio) {
    start("gb50011", {{"alpha_max", 0.16}, {"tg", 0.35}});
    project.building = uniformBuilding(1, 1e5, 1e5 * 4 * std::numbers::pi * std::numbers::pi);
    applyPreset(project, "gb50011");
    EXPECT_EQ(std::get<CodeHazard>(hazardNamed(project, "Site (Rare)").source).parameters.at("alpha_max"),
              Parameter(0.9));
    EXPECT_THAT(failedRules(), ElementsAre(HasSubstr("two thirds"), HasSubstr("two thirds")));
    addHazards(project, records(3), GoalUse::Unchanged);
    scaleAll("Site");
    scaleAll("Site (Rare)");
    EXPECT_THAT(level(0).hazards, ElementsAre("R1", "R2", "R3"));
    EXPECT_THAT(level(1).hazards, testing::Each(HasSubstr("(Site (Rare))")));
    project.hazards[2].scale *= 0.555 * 0.06220 * 9.80665 / prepared("R1")->spectrum(std::array{1.0}).sa[0];
    EXPECT_THAT(failedRules(), testing::Contains(HasSubstr("minimum 55%")));
}

TEST_F(Presets, ATallBuildingsMotionsAreFittedBeyondFiveSeconds) {
    start("bsl");
    project.building = uniformBuilding(40, 1e5, 1e8); // 5.1 s
    applyPreset(project, "japan");
    for (const Hazard& hazard : project.hazards) {
        EXPECT_EQ(hazard.synthesis.fitTo, 8);
        EXPECT_GE(hazard.synthesis.duration, 60);
    }
}

TEST_F(Presets, TheBestRecordsAreThoseOfTheTargetsShapeWithinTheFactors) {
    start("ec8", {{"ground", "D"}, {"ag", 3.0}});
    std::vector<Hazard> candidates = records(12); // R4, R8 and R12 are on ground D.
    GroundMotion weak = *std::get<RecordHazard>(candidates[7].source).motion;
    for (double& sample : weak.acceleration)
        sample /= 10;
    candidates[7] = recordHazard("R8", weak);
    addHazards(project, candidates, GoalUse::AddedToo);
    scaleAll("Site", {3, 0.25, 20});
    EXPECT_THAT(project.goal->hazards, ElementsAre("R4", "R8", "R12"));
    scaleAll("Site", {2});
    EXPECT_THAT(project.goal->hazards, ElementsAre("R4", "R12"));
    EXPECT_THAT([&] { scaleAll("Site", {12}); }, testing::ThrowsMessage<InputError>(HasSubstr("fewer than 12")));
}

TEST_F(Presets, APairIsJudgedByItsSrssOrItsMaximumDirection) {
    start("asce7");
    const GroundMotion x = noiseMotion(1);
    GroundMotion y{x.dt / 2}; // The same wave times 0.75, at half the step.
    for (std::size_t i = 0; i + 1 < 2 * x.acceleration.size(); ++i)
        y.acceleration.push_back(0.75 * (x.acceleration[i / 2] + x.acceleration[(i + 1) / 2]) / 2);
    const std::vector<double> periods{0.05, 0.3, 1, 4};
    std::vector<double> alone = responseSpectrum(x, periods).sa;
    for (double& sa : alone)
        sa *= 1.25;
    expectClose(maximumDirectionSa(x, y, periods), alone, 0.004);

    addHazards(project, {recordHazard("X", x), recordHazard("Y", y)}, GoalUse::AddedAlone);
    pairRecords(project, "X", "Y");
    const auto factorBy = [&](PairSpectrum pairs) {
        const SuiteRequest request{distinctRecords(project), "Site", {{0.2, 1}, 1, pairs}};
        return cache.prepare(project, scaledSuite(project, request, cache).at(0))->scaleFactor();
    };
    const double single = factorBy(PairSpectrum::FirstComponent);
    EXPECT_NEAR(single / factorBy(PairSpectrum::Srss), 1.25, 0.003);
    EXPECT_NEAR(single / factorBy(PairSpectrum::MaximumDirection), 1.25, 0.006);
    EXPECT_NEAR(single / factorBy(PairSpectrum::ComponentMean), 0.875, 0.003);
}

TEST_F(Presets, AddingOrTickingRecordsLeavesTheMaximumOfSixMotionsAMaximum) {
    start("bsl");
    project.hazards[0].synthesis.motions = 6;
    Project ticked = project;
    addHazards(project, records(2), GoalUse::AddedToo);
    EXPECT_EQ(project.goal->statistic, Goal::Statistic::Max);
    addHazards(ticked, records(2), GoalUse::Unchanged);
    coverHazard(ticked, "R1", true);
    EXPECT_EQ(ticked.goal->statistic, Goal::Statistic::Max);
}

TEST_F(Presets, LevelsFollowTheirEarthquakesNamesAndKeepAtLeastOne) {
    start("asce7");
    applyPreset(project, "asce7");
    Hazard renamed = project.hazards[0];
    renamed.name = "Hospital";
    replaceHazard(project, "Site", renamed);
    EXPECT_EQ(duplicateHazard(project, "Hospital"), "Hospital 2");
    EXPECT_THAT(level(0).hazards, ElementsAre("Hospital"));
    EXPECT_THAT([&] { removeHazards(project, {"Hospital"}); },
                testing::ThrowsMessage<InputError>(HasSubstr("\"Design\" would have no earthquake")));
    coverHazard(project, "Hospital 2", true);
    removeHazards(project, {"Hospital"});
    EXPECT_THAT(level(0).hazards, ElementsAre("Hospital 2"));
    EXPECT_THAT(level(1).hazards, ElementsAre("Hospital 2"));
}

TEST_F(Presets, MarginsFollowTheExponentAndTheNumberOfDevicesUnlessTheUserTypedThem) {
    start("asce7");
    applyPreset(project, "asce41");
    const auto edit = [this](const std::function<void(ScheduleSettings&)>& change) {
        const RatingFactors before = presetRatingFactors(project);
        ScheduleSettings settings = scheduleSettings(project);
        change(settings);
        project.schedule = std::make_shared<const ScheduleSettings>(settings);
        followPresetMargins(project, before);
    };
    edit([this](ScheduleSettings&) { project.goal->device = DeviceChoice{"viscous", {{"exponent", {{0.4}}}}}; });
    EXPECT_EQ(project.schedule->forceMargin, 0.32); // 2^0.4 = 1.3195
    edit([](ScheduleSettings& settings) { settings.minPerStory = 4; });
    EXPECT_EQ(project.schedule->strokeMargin, 1);
    edit([](ScheduleSettings& settings) { settings.velocityMargin = 0.5; });
    edit([](ScheduleSettings& settings) { settings.pairs = true; });
    EXPECT_EQ(project.schedule->strokeMargin, 0.3);
    EXPECT_EQ(project.schedule->forceMargin, 0.111); // 1.3^0.4 = 1.1107
    EXPECT_EQ(project.schedule->velocityMargin, 0.5);
    EXPECT_TRUE(checkRules(project, cache).back().passes);
    edit([](ScheduleSettings& settings) { settings.minPerStory = 2; });
    EXPECT_EQ(project.schedule->strokeMargin, 1);
    EXPECT_FALSE(checkRules(project, cache).back().passes);
}

TEST_F(Presets, NewRecordsReachEachJapaneseLevelAtItsVelocityAndChangeNothingElse) {
    start("bsl");
    applyPreset(project, "japan");
    project.goal->levels[0].scale = 2;
    project.goal->levels[1].statistic = Goal::Statistic::Mean;
    project.goal->propertyFactors.reset();
    addHazards(project, records(1), GoalUse::AddedToo);
    scaleRecordsToLevels(project, {"R1"});
    validate(project);
    const auto velocityIn = [this](const Goal::Level& level) {
        const auto record = cache.prepare(project, hazardNamed(project, level.hazards.at(1)));
        return level.scale * pgv(*record->motions().motions[0].motion);
    };
    EXPECT_NEAR(velocityIn(project.goal->levels[0]), 0.25, 1e-9);
    EXPECT_NEAR(velocityIn(project.goal->levels[1]), 0.5, 1e-9);
    EXPECT_EQ(project.goal->levels[1].statistic, Goal::Statistic::Mean);
    EXPECT_FALSE(project.goal->propertyFactors);
}

TEST_F(Presets, SingleRecordsLoadBothDirectionsOfAPlan) {
    start("bsl");
    project.building = planFromStack(project.building, {30, 18},
                                     std::vector(6, PlanStoryEntry{.alongY = lawOf(project.building.stories[0])}));
    applyPreset(project, "japan");
    EXPECT_FALSE(project.goal->bothOrientations);
    addHazards(project, records(1), GoalUse::AddedToo);
    EXPECT_THAT(applyPreset(project, "japan"), testing::Contains(HasSubstr("along Y")));
    EXPECT_TRUE(project.goal->bothOrientations);
}

} // namespace
} // namespace dashpot::test
