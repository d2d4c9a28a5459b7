// Workbooks as their users see them, makers' catalogues, and spectra in new imports and in saved projects.
#include "core/io/catalog_file.h"
#include "core/io/spectra/spectrum_file.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/zip.h"
#include "core/motion/spectrum_points.h"
#include "tests/core/io/sample_files.h"

#include <QTemporaryDir>

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// Styles 1 to 3 show per cent, thousands, and a per cent sign that is only text.
std::string workbookOfSheet(const std::string& sheet) {
    return writeZip(
        {{"xl/workbook.xml", R"(<w xmlns:r="r"><sheet name="A" r:id="a"/></w>)"},
         {"xl/_rels/workbook.xml.rels", R"(<r><Relationship Id="a" Target="a.xml"/></r>)"},
         {"xl/styles.xml",
          R"(<s><numFmt numFmtId="164" formatCode="#,##0,"/><numFmt numFmtId="165" formatCode="0\%"/>)"
          R"(<xf numFmtId="9"/><cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>)"},
         {"xl/a.xml", "<s>" + sheet + "</s>"}});
}

TEST(TableReading, AWorkbookIsReadAsItIsShown) {
    const std::string workbook = workbookOfSheet(
        R"(<col min="4" max="4" hidden="1"/><row><c s="1"><v>0.07</v></c><c s="2"><v>520000</v></c><c s="3"><v>5</v></c><c><v>9</v></c></row>)"
        R"(<row hidden="1"><c><v>8</v></c></row><row><c r="B3"><f>B1*2</f><v/></c><c t="str"><f>""</f><v/></c></row><mergeCell ref="A1:A3"/>)");
    const CellTable shown = readCellTable("a", workbook);
    ASSERT_EQ(shown.rows.size(), 2U);
    EXPECT_THAT(shown.rows[0].cells, ElementsAre("7%", "520", "5"));
    EXPECT_THAT(shown.rows[1].cells, ElementsAre("7%", "=B1*2", ""));
    EXPECT_EQ(shown.rows[1].line, 3U);
    EXPECT_THAT(shown.warnings, ElementsAre("a: hidden rows were ignored: 2", "a: hidden columns were ignored: 4"));
    EXPECT_EQ(readCellTable("a", workbook, {{"hidden", "read"}}).rows.size(), 3U);
    EXPECT_THAT(readCellTable("a", workbook, {{"reading", 1.0}}).rows[0].cells,
                ElementsAre("0.07", "520000", "5", "9"));
}

TEST(TableReading, ADamagedXlsAndAnEndlessLineAreRefused) {
    const std::string xls = sampleBytes("tables/legacy.xls");
    EXPECT_THAT(readCellTable("a", xls).sheets, ElementsAre("表紙", "諸元"));
    EXPECT_THAT(whyRefused([&] { std::ignore = readCellTable("a", xls.substr(0, 1000)); }), HasSubstr("damaged"));
    const QTemporaryDir folder;
    writeFile(folder.filePath("a"), "a,b\n" + std::string(longestTableLine + 1, '1'));
    EXPECT_THAT(whyRefused([&] { std::ignore = readTableFile(folder.filePath("a")); }), HasSubstr("limit of 1 MB"));
}

TEST(TableReading, MultipliersAreReadInEverySpelling) {
    for (const auto& [heading, value] : {std::pair("k (×103 kn/m)", 1e3),
                                         {"k x10^-2", 0.01},
                                         {"(10^6 kg)", 1e6},
                                         {"(1e3 kn)", 1e3},
                                         {"(1,000 kn)", 1e3},
                                         {"×10", 10.0},
                                         {"x100", 100.0},
                                         {"(千kn)", 1e3},
                                         {"sa (0.1 gal)", 0.1}})
        EXPECT_DOUBLE_EQ(statedMultiplier(heading).value_or(0), value) << heading;
    for (const char* heading : {"sa (10%)", "max 10", "k (kn/m)", "sa (100 years)"})
        EXPECT_EQ(statedMultiplier(heading), std::nullopt) << heading;
}

TEST(CatalogHeadings, MakersWordsAndUnitsGiveTheSameDevice) {
    for (const std::string text :
         {"Type,Damping constant [kN·sec^0.5/m^0.5],α,Capacity [kN],Stroke [mm],Cost\nA,250,0.5,500,±100,\"€ 6,500\"\n",
          "型号,阻尼系数C(kN/(mm/s)^α),阻尼指数α,最大阻尼力(kN),行程(mm),单价(元)\nA,7.905694,0.5,500,100,6500元\n",
          "型式,減衰係数,速度指数,定格減衰力,全ストローク,単価\n,kN/(kine)^α,,kN,mm,千円\nA,25,0.5,500,200,6500\n",
          "Model;Type;C kN s/m;alpha;Fmax MN;Ultimate force (kN);Displacement (cm);Price\nSeries "
          "A\nA;FVD;250;0,5;0,5;900;10;6500 EUR\n"}) {
        SCOPED_TRACE(text);
        CatalogFile file;
        ASSERT_EQ(whyRefused([&] { file = readCatalog("a", text); }), "accepted");
        const CatalogDevice& device = file.devices.at(0);
        EXPECT_EQ(device.model, "A");
        EXPECT_NEAR(device.c, 250e3, 1);
        EXPECT_THAT((std::vector{device.exponent, device.maxForce, device.maxStroke, device.price}),
                    ElementsAre(0.5, 5e5, 0.1, 6500));
    }
    const auto refusal = [](const std::string& rows) {
        return whyRefused(
            [&] { std::ignore = readCatalog("a", "model,c,exponent,max_force,max_stroke,price\n" + rows); });
    };
    EXPECT_THAT(refusal("A,1,1,1,1,$5\nB,1,1,1,1,€5\n"), HasSubstr("an earlier one is in $"));
    EXPECT_THAT(refusal("A,1,1,1,1,6,500\n"), HasSubstr("comma inside a number"));
}

TEST(CatalogHeadings, EveryDeviceTypeHasItsColumns) {
    using Properties = std::map<std::string, double>;
    const std::vector<CatalogDevice> devices =
        readCatalog(
            "a",
            "Model,Type,C (kN s/mm),C2 (kN s/mm),Relief force (kN),Stiffness (kN/mm),Yield force (kN),Post-yield ratio,"
            "Apparent mass (t),Mass (t),Rated force (kN),Stroke (mm),Price\n"
            "O,,25,1,800,300,,,,0.4,1000,80,1\nB,BRB,-,-,-,200,900,2%,,1.5,1300,60,1\n"
            "V,粘弾性ダンパー,5,,,30,,,,,900,40,1\nI,,,,,,,,5000,,1600,80,1\nT,TMD,,,,,,,,20,500,600,1\n")
            .devices;
    std::vector<std::tuple<std::string, double, Properties>> read;
    for (const CatalogDevice& device : devices)
        read.emplace_back(device.type, device.c, device.properties);
    using Row = decltype(read)::value_type;
    EXPECT_THAT(
        read,
        ElementsAre(Row{"oil", 25e6, {{"relief_force", 8e5}, {"post_relief_ratio", 0.04}, {"brace_stiffness", 3e8}}},
                    Row{"hysteretic", 0, {{"stiffness", 2e8}, {"yield_force", 9e5}, {"post_yield_ratio", 0.02}}},
                    Row{"viscoelastic", 5e6, {{"stiffness", 3e7}}}, Row{"inerter", 0, {{"inertance", 5e6}}},
                    Row{"tuned_mass", 0, {{"mass", 2e4}}}));
}

TEST(SpectrumRows, PeaksPercentagesAndGroupedThousandsAreReadAsMeant) {
    for (const std::string text :
         {"T (s),Sa (m/s2)\n0.5,8\n1,4\nPGA,3\nPGV,0.4\n", "T (s) Sa (mm/s2)\nPGA 3 000\n0.5 8 000\n1 4 000\n",
          "T (s);Sa (mm/s2)\n0;3 000\n0,5;8 000\n1;4 000\n", "T (s),Sa (m/s2)\n0,300%\n0.5,800%\n1,400%\n",
          "T (s),Design Sa (m/s2),Elastic Sa (m/s2)\n0,1,3\n0.5,2,8\n1,1,4\n"})
        EXPECT_THAT(loadSpectrum(fileOfText(text)).points,
                    ElementsAre(SpectrumPoint{0, 3}, SpectrumPoint{0.5, 8}, SpectrumPoint{1, 4}))
            << text;
    EXPECT_NEAR(loadSpectrum(fileOfText("T (s),Sa (%g)\n0.5,50%\n1,25%\n")).points[0].sa, 4.903325, 1e-9);
    EXPECT_THAT(whyRefused([] { std::ignore = loadSpectrum(fileOfText("T (s),Sa (gal)\n0.5,1,200\n1,1,100\n")); }),
                HasSubstr("comma inside"));
}

TEST(SpectrumRows, AVelocityOrDisplacementSpectrumIsLinearAsGiven) {
    constexpr double omega = 2 * std::numbers::pi / 4;
    EXPECT_NEAR(saAsGiven(loadSpectrum(fileOfText("T (s),pSv (m/s)\n1,0.5\n7,1.5\n")), 4), omega, 1e-12);
    EXPECT_NEAR(saAsGiven(loadSpectrum(fileOfText("T (s),Sd (m)\n1,0.1\n7,0.3\n")), 4), 0.2 * omega * omega, 1e-12);
}

TEST(SavedSpectra, OpenWithTheOldAndTheNewValueWhereANewImportAsks) {
    const auto warningsOf = [](const SpectrumHazard& hazard) { return hazard.file.value_or(ImportedFile{}).warnings; };
    ImportedFile file = fileOfText(sampleBytes("tables/s_k.csv"), {{"damping", 0.05}});
    EXPECT_THAT(warningsOf(loadSavedSpectrum(file)), Contains(HasSubstr("was 0.5 m/s², and is now 5 m/s²")));
    EXPECT_THROW((void)loadSpectrum(file), MissingAnswer);
    file.options.emplace("unit", "10 gal");
    EXPECT_DOUBLE_EQ(loadSpectrum(file).points[1].sa, 8);

    // A new import is not warned about again when its project is opened.
    const SpectrumHazard fresh = loadSpectrum(fileOfText(sampleBytes("tables/s_psv.tsv"), {{"damping", 0.05}}));
    const SpectrumHazard reopened = loadSavedSpectrum(fresh.file.value_or(file));
    EXPECT_EQ(reopened, fresh);
    EXPECT_THAT(warningsOf(reopened), IsEmpty());

    const ImportedFile both = fileOfText(sampleBytes("tables/s_ec8_design_first.csv"));
    EXPECT_EQ(loadSavedSpectrum(both).points[1].sa, 2);
    EXPECT_EQ(loadSavedSpectrum(loadSpectrum(both).file.value_or(file)).points[1].sa, 8);

    const SpectrumHazard kept = loadSavedSpectrum(fileOfText("Unit: gal\nT (s),Sa\n0.5,100,200\n1,100,100\n"));
    EXPECT_EQ(kept.points[0].sa, 1);
    EXPECT_THAT(warningsOf(kept), Contains(HasSubstr("a new import would be refused")));
}

} // namespace
} // namespace dashpot::test
