#include "core/io/files.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"

#include <QDirIterator>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBrowser>

namespace dashpot::ui {
namespace {

using ManualTest = test::WindowTest;

TEST_F(ManualTest, HelpListsAndShowsEveryPageOfTheDocs) {
    open({.building = test::uniformBuilding(3)});
    pickMenu("Help/Manual");
    auto& manual = test::find<QWidget>(*window, "manual");
    auto& contents = test::find<QListWidget>(manual);
    auto& browser = test::find<QTextBrowser>(manual);
    test::screenshot(manual, "manual");
    QStringList shown;
    for (int row = 0; row < contents.count(); ++row) {
        EXPECT_GT(browser.toPlainText().size(), 200) << row;
        shown << browser.source().fileName();
        QTest::keyClick(&contents, Qt::Key_Down);
    }
    shown.sort();
    EXPECT_EQ(shown.join(' '), QDir(test::sourcePath("docs")).entryList({"*.md"}, QDir::Files, QDir::Name).join(' '));
}

TEST_F(ManualTest, ALinkToASampleSavesACopyAndStaysOnThePage) {
    open({.building = test::uniformBuilding(3)});
    pickMenu("Help/Manual");
    auto& browser = test::find<QTextBrowser>(test::find<QWidget>(*window, "manual"));
    browser.setSource(QUrl("qrc:/manual/docs/tutorial-hospital.md"));
    QTextCursor link = browser.document()->find("hospital.xlsx");
    link.setPosition(link.selectionStart() + 3);
    test::answerFileDialog(folder.filePath("copy.xlsx"));
    QTest::mouseClick(browser.viewport(), Qt::LeftButton, {}, browser.cursorRect(link).center());
    EXPECT_EQ(readFile(folder.filePath("copy.xlsx")),
              readFile(QString::fromStdString(test::sourcePath("docs/samples/hospital.xlsx").string())));
    EXPECT_EQ(browser.source().fileName(), "tutorial-hospital.md");
}

TEST_F(ManualTest, EveryLinkLeadsToAFile) {
    int links = 0;
    for (QDirIterator pages(":/manual", {"*.md"}, QDir::Files, QDirIterator::Subdirectories); pages.hasNext();) {
        QFile page(pages.next());
        ASSERT_TRUE(page.open(QIODevice::ReadOnly));
        const QDir base = QFileInfo(test::sourcePath(page.fileName().section('/', 2).toStdString())).dir();
        for (const auto& link : QRegularExpression(R"(\]\(([^):#]+)[)#])").globalMatch(page.readAll())) {
            EXPECT_TRUE(base.exists(link.captured(1))) << (page.fileName() + ": " + link.captured(1)).toStdString();
            ++links;
        }
    }
    EXPECT_GT(links, 0);
}

} // namespace
} // namespace dashpot::ui
