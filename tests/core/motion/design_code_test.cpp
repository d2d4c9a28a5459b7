#include "core/motion/design_code.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

std::vector<double> ordinates(const CodeHazard& hazard, const std::vector<double>& periods, double h = 0.05,
                              double unit = 1) {
    std::vector<double> sa;
    for (const double period : periods)
        sa.push_back(codeSpectrum(hazard).sa(period, h).value / unit);
    return sa;
}

std::vector<double> factors(const std::string& code, const std::vector<double>& damping) {
    std::vector<double> values;
    for (const double h : damping)
        values.push_back(designCode(code).correction.factor(h).value);
    return values;
}

std::string refusal(const CodeHazard& code, const std::string& correction = {}) {
    try {
        validateCode({.name = "H", .source = code, .correction = correction});
    } catch (const InputError& error) {
        return error.field() + " | " + error.what();
    }
    return "accepted";
}

TEST(DesignCode, RefusalsNameTheHazardTheFieldAndWhatIsAllowed) {
    EXPECT_EQ(refusal({"jra", {{"level", "3"}, {"ground", "I"}}}),
              "level | hazard \"H\": level must be one of 1, 2-I, 2-II, not \"3\"");
    EXPECT_THAT(refusal({"jra", {{"level", "1"}}}), HasSubstr("ground is missing"));
    EXPECT_THAT(refusal({"nzs", {}}), HasSubstr("code must be one of asce7, bsl, ec8, gb50011, jra"));
    EXPECT_THAT(refusal({"jra", {{"level", "1"}, {"ground", "I"}}}, "ibc"), HasSubstr("correction |"));
    EXPECT_THAT(refusal({"gb50011", {{"alpha_max", std::nan("")}, {"tg", 0.4}}}), HasSubstr("alpha_max |"));
    EXPECT_THAT(refusal({"gb50011", {{"alpha_max", "0.16"}, {"tg", 0.4}}}), HasSubstr("must be a number"));
    EXPECT_THAT(refusal({"asce7", {{"sds", 0.1}, {"sd1", 1.0}, {"tl", 4.0}}}), HasSubstr("tl |"));
    EXPECT_THAT(refusal({"asce7", {{"form", "multi_period"}, {"mcer", std::vector{1.0}}, {"tl", 4.0}}}),
                HasSubstr("a list of 22 numbers"));
    EXPECT_THAT(refusal({"asce7", {{"sds", 1.0}, {"sd1", 0.6}, {"mcer", std::vector(22, 1.0)}, {"tl", 4.0}}}),
                HasSubstr("only when form is \"multi_period\""));
    EXPECT_THAT(refusal({"ec8", withDefaults(designCode("ec8"), {{"tb", 0.9}})}), HasSubstr("must increase"));
}

TEST(DesignCode, ChoicesMayBeNumbersOrTextAndUnknownKeysAreListed) {
    EXPECT_EQ(refusal({"jra", {{"level", 1.0}, {"ground", "I"}}}), "accepted");
    EXPECT_EQ(refusal({"bsl", {{"level", "rare"}, {"ground", "2"}}}), "accepted");
    EXPECT_EQ(unknownParameters({"jra", {{"level", "1"}, {"gruond", "I"}}}), std::vector<std::string>{"gruond"});
}

TEST(DesignCode, JraGivesItsTable) {
    const std::vector<std::tuple<std::string, std::string, std::vector<double>>> table{
        {"1", "I", {1.6, 2, 1.1}},
        {"1", "II", {2, 2.5, 1.625}},
        {"1", "III", {2.4, 3, 2.25}},
        {"2-I", "I", {9.5011, 14, 4.2}},
        {"2-I", "II", {7.9317, 13, 5.85}},
        {"2-I", "III", {6.3329, 12, 8.4}},
        {"2-II", "I", {6.0572, 20, 3.4774}},
        {"2-II", "II", {4.3756, 17.5, 7.4682}},
        {"2-II", "III", {3.2315, 15, 9.2856}}};
    for (const auto& [level, ground, wanted] : table) {
        const CodeHazard hazard{"jra", {{"level", level}, {"ground", ground}}};
        expectClose(ordinates(hazard, {0.05, 0.5, 2}), wanted, 2e-5);
        for (int centisecond = 5; centisecond < 200; ++centisecond) {
            const double period = centisecond / 100.0;
            expectClose(ordinates(hazard, {period - 1e-9}), ordinates(hazard, {period + 1e-9}), 1.3e-3);
        }
    }
    expectClose(ordinates({"jra", {{"level", "2-II"}, {"ground", "I"}, {"zone", 0.7}}}, {0.5}, 0.1), {11.2}, 1e-12);
}

TEST(DesignCode, BslGivesItsTable) {
    const auto at = [](const char* level, Parameter ground) {
        return ordinates({"bsl", {{"level", level}, {"ground", std::move(ground)}}}, {0.1, 0.6, 0.8, 2});
    };
    expectClose(at("rare", "bedrock"), {1.24, 1.6, 1.28, 0.512}, 1e-12);
    expectClose(at("very_rare", 1.0), {9.3, 11.52, 8.64, 3.456}, 1e-12);
    expectClose(at("very_rare", 2.0), {9.3, 12, 12, 5.184}, 1e-12);
    expectClose(at("very_rare", 3.0), {9.3, 12, 12, 6.912}, 1e-12);
}

TEST(DesignCode, AsceGivesBothItsForms) {
    const CodeHazard two{"asce7", {{"sds", 1.0}, {"sd1", 0.6}, {"tl", 8.0}}};
    expectClose(ordinates(two, {0.06, 0.3, 2, 10}, 0.05, standardGravity), {0.7, 1, 0.3, 0.048}, 1e-12);
    expectClose(ordinates(two, {0, 0.06, 0.3}, 0.2, standardGravity), {0.4, 0.7 / 1.25, 1 / 1.5}, 1e-12);
    std::vector mcer(22, 0.6);
    mcer[14] = 0.9;
    mcer[21] = 0.06;
    expectClose(ordinates({"asce7", {{"form", "multi_period"}, {"mcer", mcer}, {"tl", 12.0}}}, {1.25, 12, 20}, 0.05,
                          standardGravity),
                {0.5, 0.1 / 3, 0.012}, 1e-12);
    expectClose(factors("asce7", {0.01, 0.03, 0.15, 0.35, 0.6, 2}),
                {1.25, 1 / 0.86667, 1 / 1.35, 1 / 1.95, 1 / 2.7, 0.25}, 1e-5);
}

TEST(DesignCode, EurocodeGivesItsTable) {
    const std::vector<std::vector<double>> table{
        {1.4, 1, 0.2222},     {1.68, 1.5, 0.3333},    {1.495, 1.725, 0.3833}, {1.755, 2.7, 0.6},  {1.96, 1.75, 0.3889},
        {2.2, 0.625, 0.0833}, {2.97, 0.8438, 0.1125}, {2.4, 0.9375, 0.125},   {2.88, 1.35, 0.18}, {3.52, 1, 0.1333}};
    for (std::size_t row = 0; row < table.size(); ++row) {
        const Parameters values{
            {"spectrum_type", row < 5 ? 1.0 : 2.0}, {"ground", std::string(1, "ABCDE"[row % 5])}, {"ag", 2.0}};
        expectClose(ordinates({"ec8", values}, {0.04, 1, 3}, 0.05, 2), table[row], 0, 6e-5);
    }
    const CodeHazard annex{"ec8",
                           {{"spectrum_type", 1.0}, {"ground", "A"}, {"ag", 1.0}, {"soil_factor", 2.0}, {"tc", 1.0}}};
    expectClose(ordinates(annex, {0, 1}, 0.3), {2, 5 * 0.55}, 1e-12);
}

TEST(DesignCode, GbGivesItsTable) {
    const CodeHazard hazard{"gb50011", {{"alpha_max", 0.16}, {"tg", 0.35}}};
    expectClose(ordinates(hazard, {0.05, 1, 3}, 0.02, standardGravity), {0.13743, 0.07316, 0.03719}, 0, 6e-6);
    expectClose(ordinates(hazard, {0.05, 1, 3}, 0.05, standardGravity), {0.116, 0.0622, 0.03359}, 0, 6e-6);
    expectClose(ordinates(hazard, {0.05, 1, 3}, 0.2, standardGravity), {0.086, 0.04318, 0.02648}, 0, 6e-6);
    EXPECT_TRUE(codeSpectrum(hazard).shape(1, 0.02, 0.25).convex);
    EXPECT_TRUE(codeSpectrum(hazard).shape(1, 0.02, 0.25).nonRising);
    EXPECT_FALSE(codeSpectrum(hazard).shape(6, 0.02, 0.25).nonRising);
}

TEST(DesignCode, CorrectionsGiveThePlateauMultipliers) {
    const std::vector damping{0.05, 0.1, 0.2, 0.3};
    expectClose(factors("jra", damping), {1, 0.8, 0.667, 0.615}, 0, 5e-4);
    expectClose(factors("bsl", damping), {1, 0.75, 0.5, 0.375}, 0, 5e-4);
    expectClose(factors("asce7", damping), {1, 0.833, 0.667, 0.556}, 0, 5e-4);
    expectClose(factors("ec8", damping), {1, 0.816, 0.632, 0.55}, 0, 5e-4);
    expectClose(factors("gb50011", damping), {1, 0.792, 0.625, 0.554}, 0, 5e-4);
}

TEST(DesignCode, SlopesAndClaimedShapesAgreeWithTheValues) {
    std::mt19937 random(1);
    const auto uniform = [&](double to) { return std::uniform_real_distribution(0.0, to)(random); };
    for (const DesignCode& code : designCodes()) {
        const CodeSpectrum spectrum = codeSpectrum({code.id, withDefaults(code)});
        for (int trial = 0; trial < 500; ++trial) {
            const double period = uniform(1) * uniform(7);
            const double from = uniform(1) * uniform(0.3);
            const double to = from + uniform(1) * uniform(1.2);
            SCOPED_TRACE(testing::Message() << code.id << " T " << period << " h " << from << ' ' << to);
            const auto at = [&](double h) { return spectrum.sa(period, h).value; };
            ASSERT_GT(at(to), 0);
            ASSERT_NEAR(spectrum.sa(period, to).slope, (at(to + 1e-7) - at(to - 1e-7)) / 2e-7, 1e-5);
            const DampingShape shape = spectrum.shape(period, from, to);
            const double step = (to - from) / 20;
            for (int i = 1; i < 20; ++i) {
                const double h = from + i * step;
                ASSERT_TRUE(!shape.nonRising || at(h + step) <= at(h) + 1e-12);
                ASSERT_TRUE(!shape.convex || at(h - step) + at(h + step) >= 2 * at(h) - 1e-12);
            }
        }
    }
}

} // namespace
} // namespace dashpot::test
