// Network formats, loggers' columns and times, and what a saved project makes of a reading that has been corrected.
#include "core/io/earthquake_files.h"
#include "core/io/project/project_file.h"
#include "core/io/records/record_file.h"
#include "core/io/study_files.h"
#include "core/io/zip.h"
#include "core/model/constants.h"
#include "core/motion/response_spectrum.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <numbers>
#include <random>

namespace dashpot::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

ImportedFile layoutSample(const std::string& name, Parameters options = {}) {
    return fileOfText(sampleBytes("records/layouts/" + name), std::move(options));
}

std::string importRefusal(const ImportedFile& file) {
    return whyRefused([&] { std::ignore = readRecordFile(file); });
}

double peakOf(const RecordChannel& channel) {
    return pga({channel.dt, channel.values});
}

double waveAt(int i) {
    return std::round(1e4 * std::sin(0.7 * i)) / 100;
}

/// A line for each of the samples of waveAt(), under the header.
std::string linesUnder(std::string header, const std::function<std::string(int, double)>& line, int samples = 400) {
    for (int i = 0; i < samples; ++i)
        header += '\n' + line(i, waveAt(i));
    return header + '\n';
}

/// The file has one channel: waveAt() at that step, in a unit of that many m/s².
void expectWave(const ImportedFile& file, double dt, double unit = 0.01) {
    SCOPED_TRACE(file.bytes->substr(0, 150));
    RecordFile record;
    ASSERT_EQ(whyRefused([&] { record = readRecordFile(file); }), "accepted");
    ASSERT_EQ(record.channels.size(), 1U);
    EXPECT_NEAR(record.channels[0].dt, dt, 1e-9);
    std::vector<double> wanted(400);
    for (std::size_t i = 0; i < wanted.size(); ++i)
        wanted[i] = unit * waveAt(static_cast<int>(i));
    expectClose(record.channels[0].values, wanted, 1e-9, 1e-12);
}

TEST(RecordFormats, EachLayoutGivesItsPeaksStepAndVerticalChannel) {
    struct Sample {
        std::string file;
        std::string format;
        std::vector<double> pga;
        int vertical = -1;
        Parameters options;
        double dt = 0.01;
    };
    const std::vector<double> three{1.1998, 0.9, 0.3999};
    for (const Sample& sample :
         std::vector<Sample>{{"knet_csv.csv", "K-NET CSV", three, 2},
                             {"unam_asa.txt", "UNAM ASA", {0.3999, 1.1998, 0.9}, 0},
                             {"geonet_v1a.V1A", "GeoNet V1A", three, 2},
                             {"smc_repeated_time.smc", "USGS SMC", {1.183}, -1, {{"dt", 0.01}}},
                             {"renadic_v1.v1", "CSMIP V1", {1.1994, 0.90025, 0.40011}, 1},
                             {"csmip_v1_digital.V1", "CSMIP V1", three, 2},
                             {"bhrc_v1.V1", "BHRC V1", three, 1},
                             {"usc_v1.txt", "USC V1", {1.182}, -1, {{"dt", 0.01}}},
                             {"usc_v2.txt", "USC V2", {1.1998}},
                             {"usgs_three_blocks.txt", "USGS text", {1.1998}},
                             {"binary.sac", "SAC", {1.1998}, -1, {{"unit", "g"}}},
                             {"imu_logger.csv", "Plain columns", {1.1998, 0.9}, -1, {{"unit", "m/s2"}, {"dt", 0.01}}},
                             {"imu_logger.csv", "Plain columns", {1.1998, 0.9}, -1, {{"unit", "m/s2"}}},
                             {"rounded_times.csv", "Plain columns", {1.1998}, -1, {{"dt", 0.005}}, 0.005},
                             {"rounded_times.csv", "Plain columns", {1.1998}, -1, {}, 0.005},
                             {"clock_times.csv", "Plain columns", {1.1998}, -1, {{"dt", 0.01}}},
                             {"clock_times.csv", "Plain columns", {1.1998}},
                             {"obspy_slist.txt", "ObsPy SLIST", {1.1998}},
                             {"g_over_10.csv", "Plain columns", {1.1998}},
                             {"vertical_named_v.csv", "Plain columns", {0.3999, 1.1998}, 0},
                             {"r_x10.csv", "Plain columns", {3}, -1, {}, 0.02}}) {
        SCOPED_TRACE(sample.file);
        const EarthquakeReading reading = readEarthquake({layoutSample(sample.file, sample.options)});
        EXPECT_EQ(reading.format, sample.format)
            << reading.refusal << (reading.question ? reading.question->what() : "");
        EXPECT_THAT(reading.warnings, Not(Contains(HasSubstr("the header gives"))));
        EXPECT_EQ(reading.channels.size(), sample.pga.size());
        for (std::size_t i = 0; i < std::min(reading.channels.size(), sample.pga.size()); ++i) {
            const EarthquakeChannel& channel = reading.channels[i];
            const auto& record = std::get<RecordHazard>(channel.hazard.source);
            EXPECT_NEAR(channel.peak, sample.pga[i], 1e-3 * sample.pga[i]);
            EXPECT_NEAR(record.motion->dt, sample.dt, 1e-12);
            EXPECT_EQ(channel.vertical, static_cast<int>(i) == sample.vertical) << channel.label;
            const RecordHazard reopened = loadRecord(record.file);
            EXPECT_EQ(*reopened.motion, *record.motion);
            EXPECT_EQ(reopened.file.warnings, record.file.warnings);
        }
    }
    EXPECT_THAT(importRefusal(layoutSample("times_only.csv", {{"unit", "m/s2"}, {"dt", 0.02}})),
                HasSubstr("only increase"));
}

TEST(RecordFormats, FilesWrittenByObsPyGiveTheWave) {
    for (const auto& [name, unit, channels] : {std::tuple("steim2.mseed", "1e-6 m/s2", 3U),
                                               {"float64.mseed", "m/s2", 3U},
                                               {"big_endian.sac", "m/s2", 1U},
                                               {"sac_text.txt", "m/s2", 1U},
                                               {"tspair.txt", "", 3U}}) {
        SCOPED_TRACE(name);
        const std::string bytes = sampleBytes(std::string("records/") + name);
        const RecordFile record = readRecordFile(fileOfText(bytes, *unit ? Parameters{{"unit", unit}} : Parameters{}));
        EXPECT_THAT(record.warnings, IsEmpty());
        ASSERT_EQ(record.channels.size(), channels);
        for (std::size_t c = 0; c < channels; ++c) {
            std::vector<double> wanted;
            for (int i = 0; i < 43; ++i)
                wanted.push_back(std::pow(-0.5, c) * 4 * std::sin(0.7 * i) * std::sin(std::numbers::pi * i / 42));
            EXPECT_EQ(record.channels[c].dt, 0.01);
            expectClose(record.channels[c].values, wanted, 0, 2e-6);
            EXPECT_EQ(isVertical(record, c, name), c == 2);
        }
    }
}

TEST(RecordFormats, MiniSeedRecordsAreJoinedInTimeAndFaultsAreNamed) {
    const std::string bytes = sampleBytes("records/float64.mseed"); // Two records of 256 bytes for each channel.
    const Parameters unit{{"unit", "m/s2"}};
    const std::string first = bytes.substr(0, 256);
    const std::string second = bytes.substr(256, 256);
    const RecordFile shuffled = readRecordFile(fileOfText(second + first + second, unit));
    ASSERT_EQ(shuffled.channels.size(), 1U);
    EXPECT_EQ(shuffled.channels[0].values, readRecordFile(fileOfText(bytes, unit)).channels[0].values);

    std::string late = second;
    late[26] = 2; // The seconds of its start.
    const RecordFile parts = readRecordFile(fileOfText(first + late, unit));
    EXPECT_EQ(parts.channels.size(), 2U);
    EXPECT_THAT(parts.warnings, Contains(HasSubstr("gap or overlap of 2 s")));
    EXPECT_THAT(readRecordFile(fileOfText(bytes.substr(0, 700), unit)).warnings, Contains(HasSubstr("ends inside")));

    std::string counts = sampleBytes("records/steim2.mseed");
    EXPECT_THAT(importRefusal(fileOfText(counts)), HasSubstr("the value of one count"));
    counts[100] ^= 0x10;
    EXPECT_THAT(importRefusal(fileOfText(counts, unit)), HasSubstr("at byte 0 is damaged"));
}

TEST(RecordFormats, CosmosMayEndAsCsmipDoes) {
    const std::string usual = sampleBytes("records/cosmos.v2");
    const std::string other = withAllReplaced(usual, "End-of-data", "/&  ---- End of data");
    ASSERT_NE(other, usual);
    EXPECT_EQ(*loadRecord(fileOfText(other)).motion, *loadRecord(fileOfText(usual)).motion);
}

TEST(RecordFormats, AHeaderIsUsedBeforeAsking) {
    for (const char* header :
         {R"("Loma Prieta, Diamond Hts","H1_90","400","0.02","gal")", R"("NPTS=","400","DT=","0.02","gal")",
          "\"NPTS\",\"DT\",\"Units\"\n\"400\",\"0.02\",\"gal\"", "'EL CENTRO' '400' '0.02' units: gal",
          "El Centro 1940, 400 points @ 0.02 sec, units: gal", "Station: ELC  400  0.02  (gal)",
          "$ 兰州波 400个点 0.02秒 单位:gal", "$ 兰州波，共400点，每0.02秒一个点，单位gal",
          "$ 采样周期：0.02s 数据个数：400 单位：gal", "$ EQUALLY SPACED INTERVALS OF 0.020 SEC. UNITS: GAL",
          "C:400\nD:0.02\nunit: gal", "fs = 50 Hz; units = gal", "50 samples/sec, units: gal",
          "Peak at step 196, dt=0.02, units: gal",
          "Acceleration Units: (gal) - No. Values: 400 - Time Step: 0.02 (secs)"})
        expectWave(fileOfText(linesUnder(header, [](int, double value) { return fmt::format("{:.2f}", value); })),
                   0.02);
    const std::string damped = linesUnder("400 samples, damping: 0.05, unit: gal",
                                          [](int, double value) { return fmt::format("{:.2f}", value); });
    EXPECT_THAT(importRefusal(fileOfText(damped)), HasSubstr("Give \"dt\""));
}

TEST(RecordFormats, ClockTimesRunThroughMidnightInAnySpelling) {
    const auto clock = [](int i, char mark = '.') {
        const int hundredths = (8'639'900 + i) % 8'640'000;
        return fmt::format("{:02}:{:02}:{:02}{}{:02}", hundredths / 360'000, hundredths / 6000 % 60,
                           hundredths / 100 % 60, mark, hundredths % 100);
    };
    const auto day = [](int i) { return i < 100 ? 3 : 4; };
    using Line = std::function<std::string(int, double)>;
    for (const auto& [header, line] : std::vector<std::pair<std::string, Line>>{
             {"Stamp,X (gal)",
              [&](int i, double v) { return fmt::format("2001-02-0{}T{}+09:00,{:.2f}", day(i), clock(i), v); }},
             {"Date,Time,X (gal)",
              [&](int i, double v) { return fmt::format("2/{}/2001,{},{:.2f}", day(i), clock(i), v); }},
             {"Date Time Acc(gal)",
              [&](int i, double v) { return fmt::format("2001/02/0{} {} {:.2f}", day(i), clock(i), v); }},
             {"No,X,Clock\n-,gal,hh:mm:ss",
              [&](int i, double v) { return fmt::format("{},{:.2f},{}", i + 1, v, clock(i)); }},
             {"Time,Elapsed (s),X (gal)",
              [&](int i, double v) { return fmt::format("\"{}\",{:.2f},{:.2f}", clock(i), i / 100.0, v); }},
             {"Time,X (gal)", [&](int i, double v) { return fmt::format("{},{:.2f}", clock(i).substr(3, 7), v); }},
             {"Time,X (gal)", [&](int i, double v) { return fmt::format("{},{:.2f}", clock(i).substr(0, 8), v); }},
             {"Zeit;X (gal)", [&](int i, double v) {
                  return clock(i, ',') + ';' + withAllReplaced(fmt::format("{:.2f}", v), ".", ",");
              }}})
        expectWave(fileOfText(linesUnder(header, line)), 0.01);
}

TEST(RecordFormats, ASpoiltFirstRowUnderClockTimesOrStampsIsNoHeader) {
    for (const char* spoilt : {"", "NaN", "about 0"}) {
        const std::string clock = sampleBytes("records/layouts/clock_times.csv");
        EXPECT_THAT(importRefusal(fileOfText(withAllReplaced(clock, "00.000,-0.02", std::string("00.000,") + spoilt))),
                    HasSubstr("line 2"));
        const std::string logger = sampleBytes("records/layouts/imu_logger.csv");
        EXPECT_THAT(
            importRefusal(fileOfText(withAllReplaced(logger, "500000000,-0.0001", std::string("500000000,") + spoilt))),
            HasSubstr("line 5"));
    }
    const auto noted = [](int i, double v) { return fmt::format("{},{},ok,{:.2f}", i, 7'000'000 + 20'000 * i, v); };
    expectWave(fileOfText(linesUnder("PacketCounter,SampleTimeFine,Note,Acc_X (gal)", noted)), 0.02);
}

TEST(RecordFormats, RoundedTimesGiveTheirStepButALostRowIsNoRounding) {
    std::mt19937 random(1);
    for (const double rate : {50.0, 80.0, 100.0, 128.0, 200.0, 256.0, 500.0}) {
        const double start = std::uniform_real_distribution(0.0, 50.0)(random);
        const auto rounded = [&](int i, double v) { return fmt::format("{:.2f},{:.2f}", start + i / rate, v); };
        expectWave(fileOfText(linesUnder("t (s),a (gal)", rounded)), 1 / rate);
    }
    const auto fourDigits = [](int i, double v) { return fmt::format("{:.4g},{:.2f}", 9 + i / 200.0, v); };
    expectWave(fileOfText(linesUnder("t (s),a (gal)", fourDigits)), 0.005);
    for (const int slip : {1, -1}) {
        const auto line = [&](int i, double v) {
            return fmt::format("{:.2f},{:.2f}", (i + (i >= 200) * slip) / 100.0, v);
        };
        EXPECT_THAT(importRefusal(fileOfText(linesUnder("t (s),a (gal)", line))),
                    HasSubstr("line 202: the time step is uneven"));
    }
}

TEST(RecordFormats, ALoggersOtherColumnsAreNoAccelerations) {
    for (const char* other :
         {"Gyr_X", "GyroX (deg/s)", "Temp (°C)", "Roll", "Mag X (µT)", "Quat_W", "Force (kN)", "Strain"}) {
        const auto line = [](int i, double v) {
            return fmt::format("{},{},{:.2f},{:.2f}", 700 + i, 5000 + 20 * i, 1 - v / 2, v);
        };
        const ImportedFile file =
            fileOfText(linesUnder(fmt::format("Counter,timestamp_ms,{},ax", other), line), {{"unit", "gal"}});
        expectWave(file, 0.02);
        EXPECT_THAT(readRecordFile(file).warnings, Contains(HasSubstr(other)));
    }
    const auto two = [](int i, double v) { return fmt::format("{:.2f},{:.2f},{:.2f}", i / 50.0, v, -v); };
    EXPECT_THAT(importRefusal(fileOfText(linesUnder("time,Gyr_X,Gyr_Y", two), {{"unit", "g"}})),
                HasSubstr("no column"));
    EXPECT_EQ(loadMeasuredSignal(fileOfText(linesUnder("time,Roof,Force (kN)", two))).channelNames.size(), 2U);

    const auto jittery = [](int i, double v) {
        return fmt::format("{},{:.2f}", 1'700'000'000'000 + 20 * i + 3 * (i % 7 == 3), v);
    };
    EXPECT_EQ(
        readRecordFile(fileOfText(linesUnder("timestamp,a (gal)", jittery), {{"dt", 0.02}})).channels[0].values.size(),
        400U);
}

TEST(RecordFormats, AFactorInTheUnitIsAppliedAndOneBesideItIsAskedAbout) {
    const auto timed = [](int i, double v) { return fmt::format("{:.2f},{:.2f}", i / 50.0, v); };
    for (const auto& [header, unit] : {std::pair("t,Acc (×10⁻³ g)", 1e-3 * standardGravity),
                                       {"t,Acc [x0.1 gal]", 1e-3},
                                       {"t,Acc (×10² mm/s²)", 0.1},
                                       {"t,Acc (g/100)", 0.01 * standardGravity},
                                       {"Unit: 0.1 gal\nt,a", 1e-3},
                                       {"単位：×10 mm/s2\nt,a", 0.01},
                                       {"t,X1 (gal)", 0.01}})
        expectWave(fileOfText(linesUnder(header, timed)), 0.02, unit);
    for (const char* header : {"t,Acc (gal x10)", "t,Acc x10 (gal)", "Units: gal*10\nt,a"}) {
        EXPECT_THAT(importRefusal(fileOfText(linesUnder(header, timed))), HasSubstr("one of: 10 gal, 0.1 gal"))
            << header;
        expectWave(fileOfText(linesUnder(header, timed), {{"unit", "0.1 gal"}}), 0.02, 1e-3);
    }
}

TEST(RecordFormats, AVerticalChannelWarnsAndIsNoPartOfAPair) {
    for (const char* name : {"vertical_named_v.csv", "unam_asa.txt"}) {
        EXPECT_THAT(loadRecord(layoutSample(name)).file.warnings, Contains(HasSubstr("vertical")));
        EXPECT_TRUE(isVerticalRecord(loadRecord(layoutSample(name))));
        EXPECT_THROW(std::ignore = loadHorizontalRecord(layoutSample(name)), InputError);
        EXPECT_FALSE(isVerticalRecord(loadHorizontalRecord(layoutSample(name, {{"channel", 2.0}}))));
    }
    const auto named = [](const std::string& name) { return isVertical({"", {{name}, {}}}, 0, "a.v2"); };
    for (const char* name :
         {"Acc_Z", "az [g]", "Z (m/s2)", "UP (gal)", "Vert. acc", "鉛直 (gal)", "COMP V2", "Acc (UD)"})
        EXPECT_TRUE(named(name)) << name;
    for (const char* name : {"V2", "N00E (gal)", "Acc_X", "Hz", "Level 2 (gal)", "Santa Cruz", "COMP L1"})
        EXPECT_FALSE(named(name)) << name;
}

TEST(RecordFormats, NamesInAZipMayBeShiftJis) {
    const std::vector<ZipEntry> entries = readZip(sampleBytes("records/layouts/shift_jis_names.zip"));
    ASSERT_EQ(entries.size(), 3U);
    EXPECT_EQ(entries[0].name, "告示波_八戸.AT2");
    EXPECT_EQ(entries[2].name, "告示波_乱数.AT2");
}

TEST(RecordFormats, ALinePastTheLimitIsRefused) {
    EXPECT_THAT(readEarthquake({fileOfText(std::string(33 << 20, '1'))}).refusal, HasSubstr("limit of 32 MB"));
}

TEST(SavedRecords, ACorrectedReadingGivesTheOldAndTheNewValue) {
    const RecordHazard offset = loadRecord(layoutSample("knet_csv.csv", {{"channel", 2.0}}));
    EXPECT_NEAR(pga(*offset.motion), 0.9, 1e-4);
    EXPECT_THAT(offset.file.warnings, Contains(AllOf(HasSubstr("0.98 m/s²"), HasSubstr("0.9 m/s²"))));
    EXPECT_THAT(loadRecord(layoutSample("r_x10.csv")).file.warnings,
                Contains(AllOf(HasSubstr(" 0.3 m/s²"), HasSubstr(" 3 m/s²"))));
    EXPECT_NEAR(pga(*loadRecord(layoutSample("r_x10.csv", {{"reading", 1.0}})).motion), 0.3, 1e-9);
}

TEST(SavedRecords, KeepTheirChannelAndAlwaysOpen) {
    const Parameters answers{{"unit", "m/s2"}, {"dt", 0.01}};
    const auto logger = [&](double channel) {
        Parameters options = answers;
        options["channel"] = channel;
        return layoutSample("imu_logger.csv", options);
    };
    EXPECT_NEAR(pga(*loadRecord(logger(2)).motion), 1.1998, 1e-4); // Acc_X, which a new import lists first.
    EXPECT_NEAR(pga(*loadSavedSignal(logger(2)).samples), 1.1998, 1e-4);
    EXPECT_NEAR(peakOf(readRecordFile(logger(2)).channels[1]), 0.9, 1e-4);
    EXPECT_THAT(loadRecord(logger(1)).file.warnings, Contains(HasSubstr("\"Euler_X\" is kept")));
    EXPECT_THAT(loadRecord(layoutSample("times_only.csv", answers)).file.warnings,
                Contains(HasSubstr("only increase")));

    const Hazard imported = readEarthquake({layoutSample("imu_logger.csv", answers)}).channels.at(1).hazard;
    const LoadedProject reopened = loadProjectFromBytes(projectArchive({uniformBuilding(2), {imported}}));
    EXPECT_NEAR(pga(*std::get<RecordHazard>(reopened.project.hazards.at(0).source).motion), 0.9, 1e-4);
}

} // namespace
} // namespace dashpot::test
