#pragma once

#include "core/motion/design_code.h"
#include "tests/support/paths.h"
#include "tests/ui/jobs/design_job.h"

#include <QDir>

namespace dashpot::test {

/// A job that a tutorial describes, on the tutorial's own sample files.
class TutorialJob : public DesignJob {
protected:
    static QString sample(const std::string& name) {
        return QString::fromStdString(sourcePath("docs/samples/" + name).string());
    }

    /// Chooses the file in the next file dialog, and then works the dialog that follows it.
    static void withFile(const QString& path, const std::function<void(QWidget&)>& act, const QString& button = "OK") {
        onNextDialog([=](QWidget& files) {
            inDialog(
                [act](QWidget& dialog) {
                    ASSERT_TRUE(waitUntilIdle(dialog));
                    act(dialog);
                },
                button);
            auto& name = find<QLineEdit>(files, "fileNameEdit");
            name.setText(path);
            QTest::keyClick(&name, Qt::Key_Return);
        });
    }

    /// File > New building, and from there to a story table.
    void newFromTable(const std::function<void(QWidget&)>& describe, const QString& path,
                      const std::function<void(QWidget&)>& read) {
        window = std::make_unique<ui::MainWindow>(ui::openingExample());
        showWindow(*window, {1366, 728});
        onNextDialog([=](QWidget& dialog) {
            describe(dialog);
            screenshot(dialog, "new-building");
            withFile(path, read);
            click(dialog, "Import a story table instead…");
        });
        pickMenu("File/New building");
    }

    /// Writes stand-ins for recorded motions, which differ in spectrum and strength, and returns their folder.
    QString writeRecords(std::size_t count) {
        EXPECT_TRUE(QDir(folder.path()).mkdir("records"));
        HazardCache cache;
        for (std::size_t i = 0; i < count; ++i) {
            const Parameters site{{"ground", std::string(1, "BCDE"[i % 4])}, {"ag", 2 + 0.2 * static_cast<double>(i)}};
            const Hazard source{"", CodeHazard{"ec8", withDefaults(designCode("ec8"), site)}, 1, {1, i + 1, 16}};
            writeRecord(QString("records/Record %1.csv").arg(i + 1, 2, 10, QChar('0')),
                        *cache.prepare({}, source)->motions().motions[0].motion);
        }
        return folder.filePath("records");
    }

    void expectEveryRuleMet() {
        clickTab("Checklist");
        settle();
        ASSERT_GE(table("codeChecklist").rows.size(), 10U);
        for (std::size_t row = 0; row < table("codeChecklist").rows.size(); ++row)
            EXPECT_EQ(cell("codeChecklist", row, "Result").text, "OK")
                << cell("codeChecklist", row, "Rule").text.toStdString();
    }
};

} // namespace dashpot::test
