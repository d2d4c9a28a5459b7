#include "core/io/earthquake_files.h"
#include "core/io/project/project_file.h"
#include "core/io/records/record_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/zip.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/spectrum_points.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <numbers>
#include <numeric>
#include <tuple>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<double> sampleWave(double factor = 1) {
    std::vector<double> wave;
    for (int i = 0; i < 43; ++i)
        wave.push_back(factor * 4 * std::sin(0.7 * i) * std::sin(std::numbers::pi * i / 42));
    return wave;
}

std::string recordRefusal(const std::string& text, const Parameters& options = {}) {
    return whyRefused([&] { std::ignore = loadRecord(fileOfText(text, options)); });
}

std::vector<std::string> recordWarnings(const std::string& text, const Parameters& options = {}) {
    return loadRecord(fileOfText(text, options)).file.warnings;
}

struct RecordSample {
    std::string file;
    std::string format;
    std::size_t channels = 1;
    std::size_t warnings = 0;
    Parameters options;
};

TEST(RecordFile, EveryFamilyGivesTheSameWave) {
    for (const RecordSample& sample :
         std::vector<RecordSample>{{"peer_west2.at2", "PEER AT2"},
                                   {"peer_west1.at2", "PEER AT2"},
                                   {"peer_old.at2", "PEER AT2"},
                                   {"knet.ns", "K-NET"},
                                   {"kiknet.ew2", "KiK-net"},
                                   {"jma.csv", "JMA CSV", 3},
                                   {"fixed_width.dat", "Fixed-width wave"},
                                   {"dollar.txt", "Chinese $ text"},
                                   {"esm.asc", "ESM"},
                                   {"itaca.acc", "ITACA"},
                                   {"csmip.v2", "CSMIP V2", 2},
                                   {"cosmos.v2", "COSMOS V2"},
                                   {"cosmos.v1", "COSMOS V1", 1, 1},
                                   {"usgs.smc", "USGS SMC"},
                                   {"geonet.v2a", "GeoNet V2A", 3},
                                   {"afad.txt", "AFAD", 3},
                                   {"shake.eq", "SHAKE", 1, 2},
                                   {"columns.csv", "Plain columns"},
                                   {"bare_column.txt", "Plain columns", 1, 0, {{"unit", "g"}, {"dt", 0.01}}},
                                   {"bare_rows.txt", "Plain rows", 1, 0, {{"unit", "gal"}, {"dt", 0.01}}}}) {
        SCOPED_TRACE(sample.file);
        const ImportedFile file = fileOfText(sampleBytes("records/" + sample.file), sample.options);
        EXPECT_FALSE(holdsSpectrum(file));
        const RecordFile record = readRecordFile(file);
        EXPECT_EQ(record.format, sample.format);
        EXPECT_THAT(record.warnings, testing::SizeIs(sample.warnings));
        ASSERT_EQ(record.channels.size(), sample.channels);
        for (std::size_t i = 0; i < sample.channels; ++i) {
            std::vector<double> wanted = sampleWave(std::pow(-0.5, i));
            const double mean = std::accumulate(wanted.begin(), wanted.end(), 0.0) / 43;
            for (double& value : wanted)
                value -= sample.format.starts_with('K') ? mean : 0;
            EXPECT_DOUBLE_EQ(record.channels[i].dt, 0.01);
            expectClose(record.channels[i].values, wanted, 0, 6e-5);
        }
    }
}

TEST(RecordFile, IsTheSameHoweverItWasSaved) {
    const std::string clean = sampleBytes("records/columns.csv");
    const auto encoded = [](const std::string& text, const char* encoding) {
        return QByteArray(QStringEncoder(encoding).encode(QString::fromStdString(text))).toStdString();
    };
    const std::string japanese = withAllReplaced(clean, "Time (s),Acceleration (m/s2)", "時間 (s),加速度 (m/s2)");
    const std::string european = withAllReplaced(withAllReplaced(clean, ",", ";"), ".", ",");
    std::size_t number = 0;
    for (const std::string& saved :
         {"\xEF\xBB\xBF" + clean, "\xFF\xFE" + encoded(clean, "UTF-16LE"), encoded(clean, "UTF-16BE"),
          encoded(japanese, "Shift_JIS"), encoded(withAllReplaced(japanese, "時間", "时间"), "GBK"),
          withAllReplaced(clean, "m/s2", "m/s\xB2"), withAllReplaced(clean, "\n", "\r"),
          withAllReplaced(clean, "\n", "\r\n\r\n"), withAllReplaced(clean, ",", "\t"),
          withAllReplaced(clean, ",", "   "), withAllReplaced(clean, "\n", " ,,\n"), european,
          withAllReplaced(withAllReplaced(clean, "0\n", "0D+00\n"), "-", "−"), withAllReplaced(clean, "3", "３"),
          "Site report 7, sheet 2\n,\n" + clean}) {
        SCOPED_TRACE(++number);
        const RecordHazard record = loadRecord(fileOfText(saved));
        EXPECT_EQ(*record.motion, *loadRecord(fileOfText(clean)).motion);
        EXPECT_THAT(record.file.warnings, IsEmpty());
    }
}

TEST(RecordFile, AsksForWhatItDoesNotSay) {
    const std::string bare = sampleBytes("records/bare_column.txt");
    EXPECT_THAT(recordRefusal(bare), HasSubstr("Give \"unit\""));
    EXPECT_THAT(recordRefusal(bare, {{"unit", "g"}}), HasSubstr("Give \"dt\""));
    EXPECT_THAT(recordRefusal(bare, {{"unit", "furlong"}}), HasSubstr("\"furlong\" is not one of g, gal"));
    EXPECT_THAT(recordRefusal("1,25\n2,5\n3,75\n", {{"unit", "gal"}}), HasSubstr("Give \"decimal\""));
    EXPECT_THAT(recordRefusal("1 -2 3\n-4 5 -6\n2 1 -3\n", {{"unit", "gal"}, {"dt", 0.01}}),
                HasSubstr("Give \"layout\""));
}

TEST(RecordFile, UnevenTimesAreResampledOnlyWhenAskedAndSaySo) {
    const std::string uneven = "t (s),a (gal)\n0,0\n0.01,100\n0.03,-100\n0.04,0\n";
    EXPECT_THAT(recordRefusal(uneven), HasSubstr("file, line 4: the time step is uneven"));
    const RecordHazard record = loadRecord(fileOfText(uneven, {{"dt", 0.01}}));
    expectClose(record.motion->acceleration, {0, 1, 0, -1, 0}, 0, 1e-12);
    EXPECT_THAT(record.file.warnings, Contains(HasSubstr("resampled")));
}

TEST(RecordFile, NothingDoubtfulPassesInSilence) {
    const std::string peer = sampleBytes("records/peer_west2.at2");
    const std::string columns = sampleBytes("records/columns.csv");
    EXPECT_THAT(recordRefusal(sampleBytes("records/peer_velocity.vt2")), HasSubstr("contains velocity"));
    EXPECT_THAT(recordRefusal(sampleBytes("records/peer_velocity.vt2"), {{"unit", "gal"}}), HasSubstr("is velocity"));
    EXPECT_THAT(recordRefusal(sampleBytes("spectra/period_sa.csv")), HasSubstr("response spectrum, not a record"));
    EXPECT_THAT(recordRefusal(withAllReplaced(peer, "E-01", "E+02")), HasSubstr("not plausible for an earthquake"));
    EXPECT_THAT(recordRefusal("t (s),a (g)\n0,0\n0.01,0\n0.02,0\n"), HasSubstr("every value is zero"));
    EXPECT_THAT(recordRefusal(""), HasSubstr("empty"));
    for (const char* spoilt : {"NaN", "#N/A", "1.2.3", "*****", "1e999", "abc"})
        EXPECT_THAT(recordRefusal(columns + "0.43," + spoilt + "\n0.44,0\n"), HasSubstr("file, line 45")) << spoilt;
    EXPECT_THAT(recordWarnings(withAllReplaced(peer, "   43,", "   50,")), Contains(HasSubstr("count of 50")));
    EXPECT_THAT(recordWarnings("PGA = 2.50 m/s2\n" + columns), Contains(HasSubstr("peak of 2.5")));
    EXPECT_THAT(recordWarnings(columns, {{"unit", "gal"}}), Contains(HasSubstr("the file states m/s2")));
}

TEST(SpectrumFile, EveryFamilyGivesTheSameSpectrum) {
    for (const std::string name : {"period_sa.csv", "frequency_sv.txt", "period_sd.txt", "dampings.csv",
                                   "peer_report.csv", "etabs_function.txt"}) {
        SCOPED_TRACE(name);
        const bool bare = name.starts_with("etabs");
        const ImportedFile file =
            fileOfText(sampleBytes("spectra/" + name), bare ? Parameters{{"unit", "g"}} : Parameters{});
        EXPECT_TRUE(holdsSpectrum(file));
        const SpectrumHazard spectrum = loadSpectrum(file);
        EXPECT_THAT(spectrum.file.value_or(file).warnings, testing::SizeIs(bare ? 1 : 0));
        std::vector<double> flat;
        for (const SpectrumPoint& point : spectrum.points)
            flat.insert(flat.end(), {point.period, point.sa});
        expectClose(flat, {0.1, 8, 0.2, 8, 0.5, 8, 1, 4, 2, 2, 4, 1}, 1e-5);
    }
}

TEST(SpectrumFile, AnotherDampingIsConvertedAndSaysSo) {
    const ImportedFile file = fileOfText(sampleBytes("spectra/dampings.csv"), {{"channel", 3.0}});
    const SpectrumHazard spectrum = loadSpectrum(file, "ec8");
    EXPECT_NEAR(spectrum.points[0].sa, 6.4 / std::sqrt(10.0 / 15), 1e-12);
    EXPECT_THAT(spectrum.file.value_or(file).warnings, Contains(HasSubstr("given at 10% damping")));
}

TEST(HeadedTables, ColumnsAreTakenByTheirHeadingsAndASpoiltFirstRowIsNoHeader) {
    const RecordHazard record =
        loadRecord(fileOfText("No,Acc (gal),Note,Spare,Time (s)\n1,100,ok,,0\n2,-200,,,0.02\n3,50,ok,,0.04\n"));
    EXPECT_EQ(*record.motion, (GroundMotion{0.02, {1, -2, 0.5}}));
    EXPECT_THAT(record.file.warnings, testing::ElementsAre(HasSubstr("Note"), HasSubstr("Spare")));
    EXPECT_THAT(
        loadSpectrum(fileOfText("Sa 2% (gal);Sa 5% (gal);Sa 10% (gal);Period (s)\n1.040;800;;0,1\n520;400;;1\n"))
            .points,
        testing::ElementsAre(SpectrumPoint{0.1, 8}, SpectrumPoint{1, 4}));
    EXPECT_THAT(loadSpectrum(fileOfText("T (s),Sa (gal)\n0.1,\"1,200\"\n1.0,400\n2.0,200\n")).points,
                Contains(SpectrumPoint{0.1, 12}));
    for (const char* spoilt : {"", "about 0"})
        EXPECT_THAT(
            recordRefusal(withAllReplaced(sampleBytes("records/columns.csv"), "\n0.00,", fmt::format("\n{},", spoilt))),
            HasSubstr("line 2"));
}

TEST(SpectrumFile, FaultsAreNamed) {
    const auto refusal = [](const std::string& text) {
        return whyRefused([&] { std::ignore = loadSpectrum(fileOfText(text)); });
    };
    EXPECT_THAT(refusal(sampleBytes("spectra/etabs_function.txt")), HasSubstr("Give \"unit\""));
    EXPECT_THAT(refusal("Period,Sa (g)\n0.1,1\n0.5,-1\n1,1\n"), HasSubstr("line 3"));
    EXPECT_THAT(refusal("Period,Sa (g)\n0.1,1\n0.5,1\n0.3,1\n1,1\n"),
                HasSubstr("line 4: the periods are out of order"));
    EXPECT_THAT(refusal("Period,Sa (g)\n0.1,800\n1,400\n"), HasSubstr("not plausible for an earthquake"));
    EXPECT_THAT(refusal("unit: g\n0.5,1\n10,1\n50,1\n"), HasSubstr("Give \"axis\""));
}

TEST(EarthquakeFiles, APeerZipIsASuiteWithTheFactorsOfItsReport) {
    const QTemporaryDir folder;
    std::vector<ZipEntry> entries{{"a/_SearchResults.csv", sampleBytes("spectra/peer_report.csv")},
                                  {"a/.DS_Store", "x"}};
    for (const std::string name : {"peer_old.at2", "peer_velocity.vt2", "peer_west2.at2"})
        entries.push_back({"a/" + name, sampleBytes("records/" + name)});
    writeFile(folder.filePath("地震 波.zip"), writeZip(entries));
    const std::vector<EarthquakeFile> files = gatherEarthquakeFiles({folder.path(), folder.filePath("absent")});
    ASSERT_EQ(files.size(), 5U);
    EXPECT_TRUE(readEarthquake(files[0]).spectrum);
    EXPECT_TRUE(readEarthquake(files[1]).channels.at(0).vertical);
    EXPECT_THAT(readEarthquake(files[2]).refusal, HasSubstr("velocity"));
    const EarthquakeReading horizontal = readEarthquake(files[3]);
    EXPECT_FALSE(horizontal.channels.at(0).vertical);
    EXPECT_EQ(horizontal.channels.at(0).hazard.scale, 1.25);
    EXPECT_THAT(horizontal.warnings, Contains(HasSubstr("1.25")));
    EXPECT_THAT(readEarthquake(files[4]).refusal, HasSubstr("no such file"));
}

TEST(EarthquakeFiles, WhatWasPreviewedIsWhatOpensAgain) {
    Project project{uniformBuilding(2)};
    for (const ImportedFile& file : {fileOfText(sampleBytes("records/jma.csv")),
                                     fileOfText(sampleBytes("records/bare_rows.txt"), {{"unit", "gal"}, {"dt", 0.02}}),
                                     fileOfText(sampleBytes("spectra/dampings.csv"), {{"channel", 1.0}, {"dt", 0.02}})})
        for (EarthquakeChannel& channel : readEarthquake({file}).channels) {
            channel.hazard.name = std::to_string(project.hazards.size());
            channel.hazard.scale = 1.5;
            project.hazards.push_back(channel.hazard);
        }
    ASSERT_EQ(project.hazards.size(), 5U);
    std::get<RecordHazard>(project.hazards[1].source).pgv = 0.5;
    std::get<RecordHazard>(project.hazards[1].source).processing = {.trimStart = 0.05, .highPass = 1};
    const LoadedProject reopened =
        loadProjectFromBytes(projectArchive(loadProjectFromBytes(projectArchive(project)).project));
    EXPECT_THAT(reopened.warnings, testing::ElementsAre(HasSubstr("vertical"), HasSubstr("2% damping")));
    const std::vector<double> periods{0.1, 1};
    HazardCache cache;
    for (std::size_t i = 0; i < project.hazards.size(); ++i)
        EXPECT_EQ(cache.prepare(reopened.project, reopened.project.hazards.at(i))->spectrum(periods).sa,
                  cache.prepare(project, project.hazards[i])->spectrum(periods).sa);
}

// Real files

Parameters optionsNeeded(const nlohmann::json& entry) {
    Parameters options;
    for (const std::string key : {"unit", "dt", "damping"})
        if (const nlohmann::json value = entry["needs"].value(key, nlohmann::json()); !value.is_null())
            options[key] = value.is_string() ? Parameter(value.get<std::string>()) : Parameter(value.get<double>());
    return options;
}

void expectRealRecord(const ImportedFile& file, const nlohmann::json& entry) {
    const RecordFile record = readRecordFile(file);
    ASSERT_EQ(record.channels.size(), entry["channels"].size());
    if (entry.value("must_warn", false)) {
        EXPECT_THAT(record.warnings, Contains(HasSubstr("the header gives a count")));
    }
    for (std::size_t i = 0; i < record.channels.size(); ++i) {
        const nlohmann::json& wanted = entry["channels"][i];
        const GroundMotion motion{record.channels[i].dt, record.channels[i].values};
        EXPECT_NEAR(motion.dt, wanted["dt"].get<double>(), 1e-9);
        ASSERT_EQ(motion.acceleration.size(), wanted["npts"].get<std::size_t>());
        if (entry["kind"] != "acceleration") {
            expectClose({pga(motion)}, {wanted[entry["kind"] == "velocity" ? "peak_mps" : "peak_m"].get<double>()},
                        1e-6);
            EXPECT_THAT(recordRefusal(*file.bytes, file.options), HasSubstr("not acceleration"));
            continue;
        }
        expectClose(
            {motion.acceleration.at(wanted["peak_index"].get<std::size_t>()) * wanted["peak_sign"].get<double>(),
             pga(motion)},
            std::vector(2, wanted["pga_mps2"].get<double>()), 1e-6);
        // The reference takes its peaks at the samples only, so ours may be a little higher.
        for (const auto& [period, excess] : {std::pair{"0.3", 0.025}, {"1.0", 0.003}, {"3.0", 0.003}}) {
            const double ratio =
                responseSpectrum(motion, std::vector{std::stod(period)}).sd[0] / wanted["sd_m"][period].get<double>();
            EXPECT_THAT(ratio, testing::AllOf(testing::Gt(1 - 1e-4), testing::Lt(1 + excess))) << period;
        }
    }
}

void expectRealSpectrum(const ImportedFile& file, const nlohmann::json& entry) {
    const SpectrumFile spectra = readSpectrumFile(file);
    ASSERT_EQ(spectra.channels.size(), entry["channels"].size());
    for (std::size_t i = 0; i < spectra.channels.size(); ++i) {
        const nlohmann::json& wanted = entry["channels"][i];
        const SpectrumChannel& channel = spectra.channels[i];
        EXPECT_EQ(channel.points.size(), wanted["npts"].get<std::size_t>());
        EXPECT_EQ(channel.points.back().period, wanted["period_max"].get<double>());
        if (!wanted["damping"].is_null()) {
            EXPECT_EQ(channel.damping, wanted["damping"].get<double>());
        }
        for (const char* period : {"0.3", "1.0", "3.0"})
            expectClose({interpolatedSa(channel.points, std::stod(period))}, {wanted["sa_mps2"][period].get<double>()},
                        1e-6);
    }
    EXPECT_EQ(spectra.chosen, entry["file"] == "spectrum_text/16840_H1.rs" ? 1U : 0U);
}

TEST(RealFiles, EachGivesItsExpectedValuesAndNoneIsGuessedAt) {
    SKIP_WITHOUT_SHARED();
    const auto entries = nlohmann::json::parse(bytesAt(sharedPath("records/expected.json")));
    ASSERT_FALSE(entries.empty());
    for (const nlohmann::json& entry : entries) {
        const std::string name = entry["file"];
        SCOPED_TRACE(name);
        const ImportedFile file = fileOfText(bytesAt(sharedPath("records/" + name)), optionsNeeded(entry));
        EXPECT_EQ(holdsSpectrum(file), entry["kind"] == "spectrum");
        if (entry["kind"] == "spectrum")
            expectRealSpectrum(file, entry);
        else
            expectRealRecord(file, entry);
        if (const EarthquakeReading unaided = readEarthquake({fileOfText(*file.bytes)}); !file.options.empty()) {
            EXPECT_TRUE(unaided.question || !unaided.warnings.empty());
        }
    }
}

} // namespace
} // namespace dashpot::test
