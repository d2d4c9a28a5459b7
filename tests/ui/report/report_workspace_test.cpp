#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/zip.h"
#include "core/model/report_settings.h"
#include "tests/ui_support/reports.h"
#include "tests/ui_support/window_test.h"
#include "ui/language/language.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/report/page_preview.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using test::find;
using testing::Contains;
using testing::HasSubstr;
using testing::Not;

class ReportPage : public test::WindowTest {
protected:
    void SetUp() override {
        Project start = test::comparedProject(4, 3);
        start.display.page = "report";
        open(std::move(start));
        waitForPages();
    }
    [[nodiscard]] QWidget& page() { return find<QWidget>(*window, "report"); }
    [[nodiscard]] PagePreview& preview() { return find<PagePreview>(page()); }
    void waitForPages() {
        ASSERT_TRUE(test::waitUntil([this] { return preview().pages() && !preview().isStale(); }));
    }
    [[nodiscard]] std::string previewText() {
        QStringList lines;
        for (const std::vector<PageItem>& items : preview().pages()->pages)
            for (const PageItem& item : items)
                if (const auto* words = std::get_if<TextItem>(&item.content))
                    lines.append(words->text);
        return lines.join(u'\n').toStdString();
    }
    void toggle(const QString& listName, const QString& text) {
        auto& list = find<CheckList>(page(), listName);
        list.setCurrentItem(list.findItems(text, Qt::MatchStartsWith).at(0));
        QTest::keyClick(&list, Qt::Key_Space);
    }
};

TEST_F(ReportPage, ThePreviewFollowsTheTitleBlockAndTheChoices) {
    test::typeInto(find<QLineEdit>(page(), "Project"), "Hall <b>A</b>");
    EXPECT_TRUE(preview().isStale());
    auto& notes = find<QPlainTextEdit>(page(), "Notes");
    notes.setFocus();
    QTest::keyClicks(&notes, "drift < 1/200"); // The pause after typing commits it.
    ASSERT_TRUE(test::waitUntil([this] { return reportSettings(project()).notes == "drift < 1/200"; }));
    test::choose(find<QComboBox>(page(), "Paper"), "Letter");
    test::choose(find<QComboBox>(page(), "Reported layout"), "Equal");
    toggle("Sections", "Modes");
    toggle("Sections", "Incremental");
    toggle("Compared layouts", "Lower half");

    QImage logo(200, 80, QImage::Format_RGB32);
    logo.fill(Qt::darkCyan);
    ASSERT_TRUE(logo.save(folder.filePath("logo.png")));
    dashpot::writeFile(folder.filePath("words.png"), "not a picture");
    for (const char* name : {"words.png", "logo.png"}) {
        test::answerFileDialog(folder.filePath(name));
        test::click(page(), "Logo");
        settle();
        const bool refused = find<Notice>(page(), "reportFormNotice").text().contains("not a PNG or JPEG");
        EXPECT_EQ(refused, name == std::string("words.png"));
    }
    waitForPages();
    test::screenshot(*window, "report");
    const std::string text = previewText();
    for (const char* wanted : {"Hall <b>A</b>", "drift < 1/200", "“Equal”", "Incremental dynamic analysis"})
        EXPECT_THAT(text, HasSubstr(wanted));
    for (const char* unwanted : {"\nModes\n", "Lower half"})
        EXPECT_THAT(text, Not(HasSubstr(unwanted)));
    EXPECT_EQ(preview().pages()->size, QSizeF(850, 1100));
    EXPECT_TRUE(std::holds_alternative<QImage>(preview().pages()->pages[0][0].content));

    QTest::keyClick(&preview(), Qt::Key_End);
    EXPECT_EQ(preview().currentPage() + 1, preview().pages()->pages.size());
    test::choose(find<QComboBox>(page(), "Zoom"), "Whole page");
    QTest::keyClick(&preview(), Qt::Key_Home);
    test::screenshot(*window, "report-pages");
    while (session().document().history().canUndo())
        session().document().history().undo();
    EXPECT_EQ(notes.toPlainText(), "");
}

TEST_F(ReportPage, NotesStillBeingTypedAreSavedWithTheProject) {
    const QString path = folder.filePath("notes.dashpot");
    test::answerFileDialog(path);
    pressKey(Qt::Key_S);
    test::showWindow(*window, window->size());
    auto& notes = find<QPlainTextEdit>(page(), "Notes");
    notes.setFocus();
    QTest::keyClicks(&notes, "Check the piles");
    QTest::keyClick(&notes, Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(reportSettings(loadProject(path).project).notes, "Check the piles");
}

TEST_F(ReportPage, SavesOnlyTheProjectAsItIsNow) {
    session().document().edit("Edit", [](Project& edited) { edited.building.stories[0].mass = 777e3; });
    auto& engineer = find<QLineEdit>(page(), "Prepared by");
    engineer.setFocus();
    QTest::keyClicks(&engineer, "Still typing");
    ASSERT_TRUE(preview().isStale());
    const QString path = folder.filePath("report.pdf");
    test::answerFileDialog(path);
    test::click(page(), "Save PDF…");
    ASSERT_TRUE(test::waitUntil([&] { return QFile::exists(path); }));
    const QStringList lines = test::pdfLines(path);
    EXPECT_THAT(lines, Contains(testing::Truly(
                           [](const QString& line) { return line.startsWith("Prepared by Still typing"); })));
    EXPECT_EQ(lines.filter("1 3.600 777.0").size(), 1);
    const QString total = session().units().dampingText(session().design().optimum()->totalC, 1);
    EXPECT_FALSE(lines.filter("Add " + total).empty());

    session().document().edit("Edit", [](Project& edited) { edited.hazards.clear(); });
    ASSERT_TRUE(test::waitUntil([this] { return !find<QPushButton>(page(), "Save PDF…").isEnabled(); }));
    EXPECT_TRUE(preview().isStale());
    test::screenshot(*window, "report-failed");
}

TEST_F(ReportPage, SavesAWordDocumentInALanguageOfItsOwn) {
    ASSERT_TRUE(useLanguage("en"));
    test::choose(find<QComboBox>(page(), "Report language"), "日本語");
    waitForPages();
    const std::string warnings = textIn("ja", "Warnings").toStdString();
    ASSERT_NE(warnings, "Warnings");
    EXPECT_THAT(previewText(), HasSubstr(warnings));
    EXPECT_THAT(previewText(), Not(HasSubstr("the maximum of 3 ground motions")));
    EXPECT_EQ(QObject::tr("Warnings"), "Warnings") << "the window stays in English";
    const QString path = folder.filePath("report.docx");
    test::answerFileDialog(path);
    test::click(page(), "Save Word…");
    EXPECT_THAT(readZip(readFile(path)), Contains(testing::Field(&ZipEntry::bytes, HasSubstr(warnings))));
}

TEST_F(ReportPage, NamesTheCauseOfAFailedWrite) {
    // The folder goes after the dialog has seen it.
    ASSERT_TRUE(QDir(folder.path()).mkdir("gone"));
    QString message;
    const std::function<void(QWidget&)> readMessage = [&](QWidget& box) {
        if (!box.inherits("QMessageBox")) // The progress dialog comes first on a slow computer.
            return test::onNextDialog(readMessage);
        message = static_cast<QMessageBox&>(box).text();
        box.close();
    };
    test::onNextDialog([&](QWidget& dialog) {
        auto& name = find<QLineEdit>(dialog, "fileNameEdit");
        name.setText(folder.filePath("gone/report.pdf"));
        QTest::keyClick(&name, Qt::Key_Return);
        QDir(folder.path()).rmdir("gone");
        test::onNextDialog(readMessage);
    });
    test::click(page(), "Save PDF…");
    EXPECT_THAT(message.toStdString(), HasSubstr("gone/report.pdf"));
}

TEST_F(ReportPage, PrintsThePagesAskedForThroughTheSystemDialog) {
    const QString path = folder.filePath("printed.pdf");
    test::onNextDialog([&](QWidget& widget) {
        auto& dialog = dynamic_cast<QPrintDialog&>(widget);
        dialog.printer()->setOutputFileName(path); // To a file, whatever printers the computer has.
        dialog.printer()->setFromTo(2, 3);
        dialog.done(QDialog::Accepted);
    });
    test::click(page(), "Print…");
    const QStringList feet = test::pdfLines(path).filter("Page ");
    ASSERT_EQ(feet.size(), 2);
    EXPECT_THAT(feet[0].toStdString(), HasSubstr("Page 2 of"));
}

TEST_F(ReportPage, ExportsTheOpenSeesScriptOfTheChosenLayout) {
    const QString path = folder.filePath("check.py");
    test::onNextDialog([&](QWidget& dialog) {
        test::choose(find<QComboBox>(dialog, "Exported layout"), "Lower half");
        EXPECT_TRUE(test::waitUntilIdle(dialog));
        test::screenshot(dialog, "report-opensees");
        test::answerFileDialog(path);
        test::click(dialog, "Save…");
    });
    test::click(page(), "Export OpenSeesPy…");
    const std::string script = readFile(path);
    EXPECT_THAT(script, HasSubstr("\"layout\": \"Lower half\""));
    EXPECT_THAT(script, HasSubstr("\"name\": \"Level 2 #3\""));
}

TEST_F(ReportPage, OffersTheGoalsOwnImpulseForExport) {
    session().document().edit("Goal", [](Project& edited) {
        edited.goal = Goal{.method = Goal::Method::DoubleImpulse, .velocity = 0.3, .increment = 1e5, .steps = 2};
    });
    QString offered;
    test::onNextDialog([&](QWidget& dialog) {
        offered = find<QComboBox>(dialog, "Exported earthquake").currentText();
        EXPECT_TRUE(test::waitUntilIdle(dialog));
        EXPECT_TRUE(find<QPushButton>(dialog, "Save…").isEnabled());
        test::click(dialog, "Cancel");
    });
    test::click(page(), "Export OpenSeesPy…");
    EXPECT_EQ(offered, "Design double impulse");
}

} // namespace
} // namespace dashpot::ui
