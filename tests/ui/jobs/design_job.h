#pragma once

#include "tests/ui/criteria/criteria_fixture.h"
#include "tests/ui_support/reports.h"
#include "ui/document/project_files.h"
#include "ui/workspaces/report/page_preview.h"

#include <QAbstractButton>
#include <QFile>
#include <QSpinBox>

namespace dashpot::test {

/// A job that starts from File > New building and ends with a PDF.
class DesignJob : public CriteriaWindow {
protected:
    /// Works the next dialog, and accepts it.
    static void inDialog(const std::function<void(QWidget&)>& act, const QString& button = "OK") {
        onNextDialog([act, button](QWidget& dialog) {
            act(dialog);
            EXPECT_TRUE(waitUntilIdle(dialog));
            screenshot(dialog,
                       testing::UnitTest::GetInstance()->current_test_suite()->name() + ('-' + dialog.windowTitle()));
            click(dialog, button);
            EXPECT_TRUE(waitUntilIdle(dialog));
            QCoreApplication::processEvents();
            EXPECT_FALSE(dialog.isVisible());
            dialog.close();
        });
    }

    /// Types into a dialog's field and leaves it with Tab, since Enter would accept the dialog.
    static void fill(QWidget& dialog, const QString& name, const QString& text) {
        auto& input =
            findWidget(dialog, name, [](QWidget* w) { return w->inherits("QLineEdit") || w->inherits("QSpinBox"); });
        QTest::qWait(1); // The dialog before this one may still be handing the keyboard back.
        dialog.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&dialog));
        input.setFocus();
        QTest::keyClick(&input, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&input, text);
        QTest::keyClick(&input, Qt::Key_Tab);
    }

    void newBuilding(const std::function<void(QWidget&)>& describe) {
        window = std::make_unique<ui::MainWindow>(ui::openingExample());
        showWindow(*window, {1366, 728});
        inDialog(describe);
        pickMenu("File/New building");
    }

    void saveLayoutAs(const QString& name) {
        waitForAnswer();
        onNextDialog([name](QWidget& dialog) { typeInto(find<QLineEdit>(dialog), name); });
        click(*window, "Save layout as…");
    }

    void look(const QString& name) {
        settle();
        screenshot(*window, name);
        EXPECT_EQ(window->size(), QSize(1366, 728)) << name.toStdString();
    }

    [[nodiscard]] const ui::Cell& compared(const QString& layout, const QString& label) {
        for (std::size_t row = 0; row < table("comparisonTable").rows.size(); ++row)
            if (table("comparisonTable").at(row, 0).text == layout)
                return cell("comparisonTable", row, label);
        throw std::runtime_error("there is no layout " + layout.toStdString());
    }

    /// Saves the report from its workspace, and returns its lines.
    QStringList savedReport() {
        const QString path = folder.filePath("report.pdf");
        answerFileDialog(path);
        click(*window, "Save PDF…");
        EXPECT_TRUE(waitUntil([&] { return QFile::exists(path); }));
        if (const QString shots = qEnvironmentVariable("DASHPOT_SCREENSHOTS"); !shots.isEmpty()) {
            const QString copy = shots + '/' + testing::UnitTest::GetInstance()->current_test_suite()->name() + ".pdf";
            QFile::remove(copy);
            QFile::copy(path, copy);
        }
        return pdfLines(path);
    }
};

} // namespace dashpot::test
