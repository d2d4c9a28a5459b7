// Headings that could be misread without a word.
#include "core/io/catalog_file.h"
#include "core/io/records/record_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/stories/story_import.h"
#include "core/io/study_files.h"
#include "core/io/text/missing_answer.h"
#include "core/model/constants.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <numbers>

namespace dashpot {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

ImportedFile typedFile(const std::string& text) {
    return {"typed.csv", std::make_shared<const std::string>(text)};
}

/// Twenty rows of a time and two values that change sign.
ImportedFile seriesUnder(const std::string& headings, double step) {
    std::string text = headings + '\n';
    for (int i = 0; i < 20; ++i)
        text += fmt::format("{:.6f},{:.2f},{:.2f}\n", step * i, i % 2 == 0 ? 0.5 : -0.25, 0.1 * (i % 3 - 1));
    return typedFile(text);
}

ImportedStories storiesOfText(const std::string& text) {
    const CellTable table = readCellTable("typed.csv", text);
    return importStories("typed.csv", table, guessStoryMapping(table));
}

CatalogFile catalogUnder(const std::string& c, const std::string& force, const std::string& more = {}) {
    return readCatalog(
        "typed.csv", fmt::format("model,{},exponent,{},max_stroke (m),price\nA,500,0.3,400,0.1,1\n{}", c, force, more));
}

TEST(DoubtfulHeadings, ASpectrumsAxisIsReadInItsOwnUnit) {
    constexpr double turn = 2 * std::numbers::pi;
    for (const auto& [heading, atHalfASecond, atTwoSeconds] : {std::tuple("Period (ms)", 500.0, 2000.0),
                                                               {"Frequency (Hz)", 2.0, 0.5},
                                                               {"Frequency (rad/s)", 2 * turn, turn / 2},
                                                               {"omega", 2 * turn, turn / 2},
                                                               {"Frequency (cpm)", 120.0, 30.0}}) {
        const std::string text =
            fmt::format("{},Sa (m/s2)\n{:.6f},8\n{:.6f},2\n", heading, atHalfASecond, atTwoSeconds);
        const std::vector<SpectrumPoint> points = loadSpectrum(typedFile(text)).points;
        ASSERT_EQ(points.size(), 2U) << heading;
        EXPECT_NEAR(points[0].period, 0.5, 1e-6) << heading;
        EXPECT_NEAR(points[1].period, 2, 1e-6) << heading;
        EXPECT_EQ(points[0].sa, 8) << heading;
    }
}

TEST(DoubtfulHeadings, TheUnitOfATitlesParameterIsNotTheSpectrums) {
    EXPECT_THROW((void)loadSpectrum(typedFile("EC8 spectrum, ag (g),0.25\nT (s),Se\n0,2.4\n0.1,6\n1,2\n")),
                 MissingAnswer);
}

TEST(DoubtfulHeadings, TimesAreReadInTheirOwnUnit) {
    for (const auto& [unit, step] : {std::pair("s", 0.03), {"ms", 30.0}, {"µs", 30000.0}, {"min", 0.0005}}) {
        const std::string time = fmt::format("Time ({}),", unit);
        EXPECT_NEAR(loadRecord(seriesUnder(time + "NS (g),EW (g)", step)).motion->dt, 0.03, 1e-9) << unit;
        EXPECT_NEAR(loadFloorForces(seriesUnder(time + "1F (kN),2F (kN)", step)).dt, 0.03, 1e-9) << unit;
    }
}

TEST(DoubtfulHeadings, APartOfARecordsUnitDoesNotPassForTheWhole) {
    const auto read = [](const std::string& unit) {
        return loadRecord(seriesUnder(fmt::format("Time (s),Acc NS {0},Acc EW {0}", unit), 0.02));
    };
    EXPECT_NEAR(read("(% of g)").motion->acceleration[0], 0.005 * standardGravity, 1e-12);
    for (const char* unit : {"(µm/s2)", "x10^-3 (g)", "(g) × 10^-2", "(10^-3 g)"})
        EXPECT_THROW((void)read(unit), MissingAnswer) << unit;
}

TEST(DoubtfulHeadings, ASubscriptIsNoUnit) {
    for (const char* heading : {"a_g [m/s2]", "ü_g (m/s²)", "Level_G (m/s2)"})
        EXPECT_EQ(loadRecord(seriesUnder(fmt::format("t [s],{0},{0}", heading), 0.02)).motion->acceleration[0], 0.5)
            << heading;
    for (const char* symbol : {"a_g", "ẍ_g", "ddu_g"})
        EXPECT_THROW((void)loadRecord(seriesUnder(fmt::format("t,{0},{0}", symbol), 0.02)), MissingAnswer) << symbol;
    EXPECT_EQ(loadRecord(seriesUnder("t,acc_g (N/S),acc_g (E/W)", 0.02)).motion->acceleration[0],
              0.5 * standardGravity);
}

TEST(DoubtfulHeadings, TheUnitInANoteOnConversionIsNotTaken) {
    const auto read = [](const std::string& note) {
        return loadRecord(typedFile(note + "\ndt = 0.02\n0.1\n-0.3\n0.2\n-0.1\n"));
    };
    for (const char* note :
         {"Multiply by 9.81 to get m/s2", "Original record in gal, divided by 981", "Converted from gal",
          "Scale by 9.81 for m/s2", "Original units: gal", "単位 gal を 980 で割った値"})
        EXPECT_THROW((void)read(note), MissingAnswer) << note;
    for (const char* note : {"Converted to m/s2", "Converted from g to m/s2", "Converted from gal\nUnit: m/s2"})
        EXPECT_EQ(read(note).motion->acceleration[0], 0.1) << note;
}

TEST(DoubtfulHeadings, AStepOrARateIsReadInItsOwnUnit) {
    for (const char* line :
         {"Sample rate (ms): 2", "Sampling rate [s] = 0.002", "Sample rate (kHz): 0.5", "Sample rate (Hz): 500",
          "dt (us): 2000", "dt = 2 ms", "Sample rate (in ms): 2", "Sample rate: 2 milliseconds",
          "Sample rate (samples/s): 500", "Samples per second: 500", "Sample rate (1/sec): 500"})
        EXPECT_NEAR(loadRecord(typedFile(std::string(line) + "\nUnit: gal\n1.5\n-3.5\n2.5\n-1.5\n")).motion->dt, 0.002,
                    1e-12)
            << line;
}

TEST(DoubtfulHeadings, RecordsSideBySideKeepTheirOwnTimes) {
    for (const char* header : {"Time (s),EQ1 (gal),Time (s),EQ2 (gal)", "Unit: gal"}) {
        std::string text = std::string(header) + '\n';
        for (int i = 0; i < 30; ++i)
            text += fmt::format("{:.2f},{:.1f},{:.2f},{:.1f}\n", 0.02 * i, i % 3 - 1.5, 0.01 * i, i % 4 - 2.5);
        const std::vector<RecordChannel> channels = readRecordFile(typedFile(text)).channels;
        ASSERT_EQ(channels.size(), 2U) << header;
        EXPECT_EQ(channels[0].dt, 0.02) << header;
        EXPECT_EQ(channels[1].dt, 0.01) << header;
        EXPECT_DOUBLE_EQ(channels[1].values[0], -0.025) << header;
    }
}

TEST(DoubtfulHeadings, SpectraSideBySideKeepTheirOwnPeriods) {
    ImportedFile file = typedFile("T1 (s),A (m/s2),T2 (s),B (m/s2)\n0.1,8,0.5,6\n1,2,3,1\n");
    EXPECT_EQ(loadSpectrum(file).points.at(1).period, 1);
    file.options["channel"] = 2.0;
    EXPECT_EQ(loadSpectrum(file).points.at(1).period, 3);
}

TEST(DoubtfulHeadings, ASpectrumAgainstDisplacementIsRefused) {
    EXPECT_THAT([] { (void)loadSpectrum(typedFile("Sd (m),Sa (g)\n0.002,0.8\n0.05,0.8\n0.1,0.4\n")); },
                ThrowsMessage<InputError>(HasSubstr("neither periods nor frequencies")));
}

TEST(DoubtfulHeadings, NotEveryPercentageIsADamping) {
    const auto firstValue = [](const std::string& headings) {
        return loadSpectrum(typedFile("Unit: m/s2\nPeriod (s)," + headings + "\n0.1,8,9,10\n1,2,3,4\n")).points[0].sa;
    };
    EXPECT_EQ(firstValue("2% PoE,5% PoE,10% PoE"), 8);
    EXPECT_EQ(firstValue("Sa 16%,Sa 50%,Sa 84%"), 8);
    EXPECT_EQ(firstValue("Kobe 2%,Kobe 5%,Kobe 10%"), 9);
    EXPECT_EQ(firstValue("0%,5%,50%"), 9);
    EXPECT_LT(firstValue("Sa 2%,Sa 10%,Sa 20%"), 7);
    EXPECT_THROW((void)firstValue("UHS 2%,UHS 10%,UHS 20%"), MissingAnswer);
}

TEST(DoubtfulHeadings, ClockTimesAreNamedAsTheCause) {
    const ImportedFile file = typedFile("Stamp,X (g)\n2024-01-01 16:10:00.00,0.1\n2024-01-01 16:10:00.02,-0.2\n");
    EXPECT_THAT([&] { (void)loadRecord(file); }, ThrowsMessage<InputError>(HasSubstr("clock times")));
}

TEST(DoubtfulHeadings, EveryUnitOfAStoryTableIsKnownByItsOwnName) {
    for (const StoryColumn column : {StoryColumn::Mass, StoryColumn::Weight, StoryColumn::Stiffness,
                                     StoryColumn::Height, StoryColumn::PostYieldRatio})
        for (const std::string& unit : columnUnits(column))
            EXPECT_EQ(columnUnitNamed(column, unit), unit);
    EXPECT_EQ(useOfHeading("Mass (kip-s2/in)").unit, "kip·s²/in");
    EXPECT_EQ(useOfHeading("Mass (lb-sec^2/ft)").unit, "lbf·s²/ft");
}

TEST(DoubtfulHeadings, AVerticalChannelIsNamed) {
    const ImportedFile listed = seriesUnder("#AmplitudeUnit: gal\n#DataSequence: Time U(+); N(+)\n#Data: 3F10.3", 0.02);
    EXPECT_THAT(loadRecord(listed).file.warnings, Contains(HasSubstr("vertical")));
    ImportedFile file = seriesUnder("Time (s),UD (g),NS (g)", 0.02);
    EXPECT_THAT(loadRecord(file).file.warnings, Contains(HasSubstr("vertical")));
    file.options["channel"] = 2.0;
    EXPECT_THAT(loadRecord(file).file.warnings, IsEmpty());
    ImportedFile alone = typedFile("dt=0.02\nunit: gal\n1.5\n-20.5\n33.5\n-4.5\n");
    alone.name = "AK.BMR.BNZ.acc";
    EXPECT_THAT(loadRecord(alone).file.warnings, Contains(HasSubstr("vertical")));
}

TEST(DoubtfulHeadings, FloorForcesAreRefusedWhereTheirHeadingsSayOtherwise) {
    for (const auto& [headings, cause] : {std::pair("Step,1F (kN),2F (kN)", "numbers the rows"),
                                          {"Time (s),Roof (kN),1F (kN)", "lowest floor"},
                                          {"Time (s),RF (kN),2F (kN)", "lowest floor"},
                                          {"Time (s),F1 x10^3 (kN),F2 x10^3 (kN)", "unit"}}) {
        const ImportedFile file = seriesUnder(headings, 1);
        EXPECT_THAT([&] { (void)loadFloorForces(file); }, ThrowsMessage<InputError>(HasSubstr(cause))) << headings;
    }
    EXPECT_THAT(loadFloorForces(seriesUnder("t,1F (kN),RF (kN)", 1)).file.warnings, Contains(HasSubstr("too long")));
}

TEST(DoubtfulHeadings, ACataloguesUnitsAreNeitherShortenedNorMixedWithSi) {
    for (const char* c : {"c (kN s/m)", "c (kN (s/m)^0.3)", "c [kN·(s/m)^a]"})
        EXPECT_DOUBLE_EQ(catalogUnder(c, "max_force (kN)").devices.at(0).c, 5e5) << c;
    EXPECT_THROW((void)catalogUnder("c (10^3 kN s/m)", "max_force (kN)"), InputError);
    EXPECT_THROW((void)catalogUnder("c (kN s/m)", "max_force (0.1 kN)"), InputError);
    EXPECT_THROW((void)catalogUnder("c", "max_force (kN)"), InputError);
    EXPECT_EQ(catalogUnder("c (kN s/m)", "max_force (kN)", "Total,500,0.3,400,0.1,1\n").devices.size(), 1U);
}

TEST(DoubtfulHeadings, AStoryTablesRangesElevationsAndSecondStrengthAreSeen) {
    const std::string headings = "Story,Mass (t),Stiffness (kN/mm),Floor height (m)";
    EXPECT_THAT(storiesOfText(headings + "\n1-3,500,800,4\nRoof,400,500,4\n").warnings,
                Contains(HasSubstr("several stories")));
    EXPECT_THAT(storiesOfText(headings + "\n1,500,800,3.5\n2,500,700,7\n3,500,700,10.5\n").warnings,
                Contains(HasSubstr("not elevations")));
    EXPECT_EQ(storiesOfText(headings + ",Ultimate strength (kN),Yield force (kN)\n1,500,800,4,9000,5000\n")
                  .stories.at(0)
                  .yieldForce,
              5e6);
}

} // namespace
} // namespace dashpot
