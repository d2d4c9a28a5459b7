#include "tests/support/cli_run.h"
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"
#include "ui/language/language.h"
#include "ui/workspaces/page.h"

#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QRegularExpression>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

struct Japanese : WindowTest {
    ~Japanese() override {
        window.reset();
        ui::chooseLanguage({});
        ui::useLanguage("en");
    }
};

/// Noto's kanji come out of a PDF as look-alike radicals, which NFKC turns back.
std::string textOfPdf(const QString& path) {
    QProcess reader;
    reader.start("pdftotext", {"-enc", "UTF-8", path, "-"});
    EXPECT_TRUE(reader.waitForFinished());
    return QString::fromUtf8(reader.readAllStandardOutput()).normalized(QString::NormalizationForm_KC).toStdString();
}

TEST_F(Japanese, TheMenuChoosesItForTheNextStartAndSaysSoInJapanese) {
    ui::chooseLanguage("en");
    open(ui::openingExample());
    QString said;
    onNextDialog([&](QWidget& dialog) {
        said = dynamic_cast<QMessageBox&>(dialog).text();
        dialog.close();
    });
    pickMenu("View/Language/日本語");
    EXPECT_THAT(said.toStdString(), HasSubstr("次回の起動"));
    EXPECT_EQ(ui::preferredLanguage(QLocale::c()), "ja");
}

TEST_F(Japanese, EveryPageOpensAndFitsASmallScreen) {
    ASSERT_TRUE(ui::useLanguage("ja"));
    open(ui::openingExample());
    EXPECT_THAT(find<QLabel>(*window, "判定").text().toStdString(), HasSubstr("クライテリアを満たす"));
    for (const auto& pages : {ui::workspacePages(), ui::studyPages()})
        for (const ui::Page& page : pages) {
            emit session().pageRequested(page.id);
            if (qEnvironmentVariableIsSet("DASHPOT_SCREENSHOTS"))
                settle();
            screenshot(*window, "ja-" + page.id);
            EXPECT_LE(window->minimumSizeHint().width(), 1366) << page.id.toStdString();
            EXPECT_LE(window->minimumSizeHint().height(), 728) << page.id.toStdString();
        }
}

TEST_F(Japanese, TheReportHasTheProfessionsTermsAndTheSameJsonKeys) {
    const std::string pdf = folder.filePath("計算書.pdf").toStdString();
    const std::string example = sourcePath("resources/examples/retrofit.json").string();
    const CliRun run = runCli({"report", example, "--out", pdf, "--language", "ja", "--json"});
    ASSERT_EQ(run.status, 0) << run.err;
    EXPECT_THAT(run.out, testing::StartsWith("{\"pages\":"));
    const std::string text = textOfPdf(QString::fromStdString(pdf));
    for (const char* term : {"層間変形角", "減衰係数", "減衰定数", "刺激関数", "時刻歴応答"})
        EXPECT_THAT(text, HasSubstr(term));
    EXPECT_FALSE(QString::fromStdString(text).contains(QRegularExpression(R"(%\d|\{\d?[:}])"))) << "a bare placeholder";

    const CliRun refused = runCli({"report", example, "--out", pdf, "--language", "jp"});
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("--language: \"jp\" is not one of en, ja"));
}

} // namespace
} // namespace dashpot::test
