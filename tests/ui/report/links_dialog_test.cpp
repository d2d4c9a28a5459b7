#include "core/io/files.h"
#include "core/io/text/cell_table.h"
#include "tests/ui_support/reports.h"
#include "tests/ui_support/window_test.h"
#include "ui/widgets/notice.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

using LinkExportDialog = WindowTest;

TEST_F(LinkExportDialog, SavesWhatItShowsAndTheMotions) {
    Project start = comparedProject(4, 0);
    start.layouts = {{"Trial", {{0, 2.4e6, 0.4, 7e8}, {1, 8e6, 1, {}, 6e5, 0.05}}}};
    start.display.page = "report";
    open(std::move(start));
    onNextDialog([&](QWidget& dialog) {
        const auto enter = [&](const QString& name, const QString& text) {
            typeInto(find<QLineEdit>(dialog, name), text);
            EXPECT_TRUE(waitUntilIdle(dialog));
        };
        choose(find<QComboBox>(dialog, "Exported layout"), "Trial");
        choose(find<QComboBox>(dialog, "Length unit"), "cm");
        enter("Devices per story", "2");
        enter("Brace angle", "85");
        EXPECT_FALSE(find<QPushButton>(dialog, "Save SAP2000 text…").isEnabled());
        enter("Brace angle", "0");
        enter("Upper-bound factor", "1.5");
        screenshot(dialog, "report-links");
        EXPECT_EQ(find<QTreeWidget>(dialog).topLevelItem(0)->text(7), "40 kN·s/cm");
        answerFileDialog(folder.filePath("a.s2k"));
        click(dialog, "Save SAP2000 text…");
        answerFileDialog(folder.filePath("a.xlsx"));
        click(dialog, "Save ETABS workbook…");
        QDir(folder.path()).mkdir("motions");
        answerFileDialog(folder.filePath("motions"));
        click(dialog, "Save motions…");
        EXPECT_TRUE(waitUntil([&] { return QDir(folder.filePath("motions")).entryList(QDir::Files).size() == 3; }));
        screenshot(dialog, "report-links-saved");
        click(dialog, "Close");
    });
    screenshot(*window, "report-bar");
    click(*window, "Export to ETABS/SAP2000…");
    EXPECT_THAT(readFile(folder.filePath("a.s2k")), HasSubstr("TransC=60   TransCy=3   ForceLimit=450"));
    EXPECT_EQ(readCellTable("a", readFile(folder.filePath("a.xlsx")), {{"sheet", "Placement"}}).rows.size(), 3U);
    EXPECT_THAT(readFile(folder.filePath("motions/03-Level-2-3.txt")), HasSubstr("Acceleration (cm/s2)"));
}

} // namespace
} // namespace dashpot::test
