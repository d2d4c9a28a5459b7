#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/window_test.h"

#include <QAbstractButton>
#include <QDirIterator>
#include <QLabel>
#include <QMessageBox>
#include <QProcess>
#include <QSettings>
#include <QSplitter>
#include <gmock/gmock.h>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace dashpot::test {
namespace {

using testing::HasSubstr;
using ui::RecoveryCopy;

class Saving : public WindowTest {
protected:
    Saving() { qputenv("XDG_DATA_HOME", qEnvironmentVariable("DASHPOT_TEST_FOLDER", folder.path()).toUtf8()); }
    ~Saving() override {
        window.reset();
        qputenv("XDG_DATA_HOME", m_dataHome);
    }

    static Project withMass(double mass) { return {.building = uniformBuilding(3, mass)}; }
    static double massIn(const QString& path) { return loadProject(path).project.building.stories[0].mass; }
    double mass() { return project().building.stories[0].mass; }
    void setMass(double mass) {
        session().document().edit("Mass", [mass](Project& edited) { edited.building = withMass(mass).building; });
    }

    void openFile(const QString& path) {
        open(withMass(1));
        window->files().open(path);
        ASSERT_TRUE(waitUntil([&] { return session().document().path() == path; }));
    }
    void openSavedFile() {
        saveProject(withMass(1000), file);
        openFile(file);
    }
    /// As another program would. The time is set, since two writes may fall within one tick of the disk's clock.
    void changeOnDisk(double mass) const {
        const QDateTime before = QFileInfo(file).lastModified();
        saveProject(withMass(mass), file);
        QFile written(file);
        ASSERT_TRUE(written.open(QIODevice::Append) &&
                    written.setFileTime(before.addSecs(5), QFileDevice::FileModificationTime));
    }

    static QStringList copies() {
        QStringList paths;
        for (QDirIterator it(RecoveryCopy::folder(), {"*.dashpot"}, QDir::Files, QDirIterator::Subdirectories);
             it.hasNext();)
            paths << it.next();
        return paths;
    }
    static bool waitForCopyOf(double mass) {
        return waitUntil([mass] { return copies().size() == 1 && massIn(copies().front()) == mass; });
    }
    static bool waitForNoCopy() {
        return waitUntil([] { return copies().isEmpty(); });
    }
    bool waitForBanner(const QString& name, const QString& words) {
        const QLabel& banner = find<QLabel>(*window, name);
        return waitUntil([&] {
            return words.isEmpty() ? !banner.isVisible() : banner.isVisible() && banner.text().contains(words);
        });
    }
    /// Presses that button of the next message, whose text goes into `asked`.
    void answer(const QString& button) {
        onNextDialog([this, button](QWidget& dialog) {
            asked = dynamic_cast<QMessageBox&>(dialog).text().toStdString();
            screenshot(dialog, "saving-" + button);
            click(dialog, button);
        });
    }

    /// Starts one of the DISABLED_ parts below as a process of its own.
    void startChild(QProcess& child, const QString& part, const QString& setting = {}) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DASHPOT_TEST_FOLDER", folder.path());
        environment.insert("DASHPOT_TEST_SETTING", setting);
        environment.insert("TMPDIR", folder.path()); // It gets no chance to tidy up.
        child.setProcessEnvironment(environment);
        child.start(QCoreApplication::applicationFilePath(),
                    {"--gtest_also_run_disabled_tests", "--gtest_filter=Saving.DISABLED_" + part});
    }
    void killAWindowThatHasEdited(const QString& setting = {}) {
        saveProject(withMass(1000), file);
        QProcess child;
        startChild(child, "EditAndWait", setting);
        ASSERT_TRUE(waitForCopyOf(2000));
        EXPECT_TRUE(RecoveryCopy::abandoned().empty()) << "the work of a window that still runs is on offer";
        child.kill();
        ASSERT_TRUE(child.waitForFinished());
        open(withMass(1));
    }
    void recover() {
        answer("Recover");
        ASSERT_TRUE(window->files().offerRecovery());
        ASSERT_TRUE(waitUntil([this] { return mass() == 2000; }));
    }

    const QString file = qEnvironmentVariable("DASHPOT_TEST_FOLDER", folder.path()) + "/補強 案.dashpot";
    std::string asked;

private:
    QByteArray m_dataHome = qgetenv("XDG_DATA_HOME");
};

class SavingAcrossProcesses : public Saving {
protected:
    void SetUp() override {
#ifdef __SANITIZE_THREAD__
        GTEST_SKIP() << "ThreadSanitizer stops seeing a thread's locks once it has started a process";
#endif
    }
};

TEST_F(Saving, DISABLED_EditAndWait) {
    if (qEnvironmentVariable("DASHPOT_TEST_SETTING") == "untitled")
        open(withMass(1000));
    else
        openFile(file);
    setMass(2000);
    QTest::qWait(120'000);
}

TEST_F(SavingAcrossProcesses, WorkComesBackAfterAKillAndTheFileIsUntouchedUntilItIsSaved) {
    killAWindowThatHasEdited();
    answer("Later");
    EXPECT_FALSE(window->files().offerRecovery());
    EXPECT_THAT(asked, HasSubstr("補強 案.dashpot"));

    answer("Recover");
    pickMenu("File/Recover");
    ASSERT_TRUE(waitUntil([this] { return mass() == 2000; }));
    EXPECT_EQ(project(), withMass(2000));
    EXPECT_EQ(session().document().path(), file);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_EQ(massIn(file), 1000);
    EXPECT_EQ(copies().size(), 1) << "a second crash now would lose the work";

    pressKey(Qt::Key_S);
    EXPECT_EQ(massIn(file), 2000);
    EXPECT_TRUE(waitForNoCopy());
}

TEST_F(SavingAcrossProcesses, RecoveredWorkKnowsThatItsFileHasChangedSinceTheKill) {
    killAWindowThatHasEdited();
    changeOnDisk(3000);
    recover();
    EXPECT_TRUE(waitForBanner("File status", "has changed"));
}

TEST_F(SavingAcrossProcesses, UntitledWorkComesBackAndMayBeGivenUp) {
    killAWindowThatHasEdited("untitled");
    recover();
    EXPECT_EQ(session().document().path(), "");
    window.reset(); // As in a second crash.
    open(withMass(1));
    answer("Discard");
    EXPECT_FALSE(window->files().offerRecovery());
    EXPECT_THAT(asked, HasSubstr("untitled"));
    EXPECT_TRUE(QDir(RecoveryCopy::folder()).isEmpty());
}

TEST_F(Saving, ADamagedCopyIsReportedAndKept) {
    RecoveryCopy({}).write(withMass(2000));
    dashpot::writeFile(copies().at(0), readFile(copies().at(0)).substr(0, 100));
    open(withMass(1));
    answer("Recover");
    ASSERT_TRUE(window->files().offerRecovery());
    answer("OK");
    EXPECT_TRUE(waitUntil([this] { return asked.find("truncated") != std::string::npos; }));
    EXPECT_EQ(mass(), 1);
    EXPECT_EQ(copies().size(), 1);
}

TEST_F(Saving, TheCopyFollowsTheEditsAndGoesWhenNothingIsUnsaved) {
    openSavedFile();
    setMass(2000);
    ASSERT_TRUE(waitForCopyOf(2000));
    pressKey(Qt::Key_Z);
    ASSERT_TRUE(waitForNoCopy());

    double next = 3000; // Edits that never pause are copied too.
    ASSERT_TRUE(waitUntil([&] { return setMass(++next), !copies().isEmpty(); }));
    ASSERT_TRUE(waitForCopyOf(next));
    answer("Cancel");
    EXPECT_FALSE(window->close());
    EXPECT_EQ(copies().size(), 1);
    onNextDialog([](QWidget& dialog) { dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Discard)->click(); });
    EXPECT_TRUE(window->close());
    window.reset();
    EXPECT_TRUE(QDir(RecoveryCopy::folder()).isEmpty());
    EXPECT_EQ(massIn(file), 1000);
}

TEST_F(Saving, AnAutosaveThatFailsSaysSoUntilItWorks) {
    ASSERT_TRUE(QDir().mkpath(QFileInfo(RecoveryCopy::folder()).path()));
    dashpot::writeFile(RecoveryCopy::folder(), "in the way");
    open(withMass(1000));
    setMass(2000);
    ASSERT_TRUE(waitForBanner("Autosave status", "cannot be created"));
    QFile::remove(RecoveryCopy::folder());
    setMass(3000);
    EXPECT_TRUE(waitForBanner("Autosave status", ""));
    EXPECT_TRUE(waitForCopyOf(3000));
}

TEST_F(Saving, AChangeOnDiskIsAnnouncedEachTimeAndOurOwnSaveIsNot) {
    openSavedFile();
    for (const double theirs : {2000.0, 3000.0}) {
        changeOnDisk(theirs);
        ASSERT_TRUE(waitForBanner("File status", "has changed"));
        screenshot(*window, "saving-changed");
        click(*window, "Reload");
        ASSERT_TRUE(waitUntil([&] { return mass() == theirs; }));
        EXPECT_FALSE(window->isWindowModified());
    }
    setMass(4000);
    pressKey(Qt::Key_S);
    QTest::qWait(700);
    EXPECT_FALSE(find<QLabel>(*window, "File status").isVisible());

    changeOnDisk(5000);
    ASSERT_TRUE(waitForBanner("File status", "has changed"));
    click(*window, "Keep this version");
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_EQ(mass(), 4000);
}

TEST_F(Saving, ASaveAsksBeforeItWritesOverAnotherProgramsChange) {
    openSavedFile();
    setMass(2000);
    changeOnDisk(3000); // No event has told of it yet.
    answer("Cancel");
    EXPECT_FALSE(window->files().save());
    EXPECT_THAT(asked, HasSubstr("Another program"));
    EXPECT_EQ(massIn(file), 3000);
    answer("Overwrite");
    EXPECT_TRUE(window->files().save());
    EXPECT_EQ(massIn(file), 2000);
}

TEST_F(Saving, ADeletedFileMakesTheProjectUnsavedWork) {
    openSavedFile();
    QFile::remove(file);
    ASSERT_TRUE(waitForBanner("File status", "deleted"));
    EXPECT_TRUE(window->isWindowModified());
    pressKey(Qt::Key_S);
    EXPECT_EQ(massIn(file), 1000);
    EXPECT_TRUE(waitForBanner("File status", ""));
}

TEST_F(Saving, TheNextWindowHasTheSplittersWhereTheyWereLeft) {
    open(withMass(1000));
    const QList<int> usual = find<QSplitter>(*window).sizes();
    drag(*find<QSplitter>(*window).handle(1), {2, 2}, {-60, -60}, 1);
    const QList<int> dragged = find<QSplitter>(*window).sizes();
    ASSERT_NE(dragged, usual);
    open(withMass(1000));
    EXPECT_EQ(find<QSplitter>(*window).sizes(), dragged);
    QSettings().remove("splitters");
}

#ifdef Q_OS_UNIX
/// While it lives, a write past that size of file fails as on a full disk, or with SIG_DFL kills the process there.
class FileSizeLimit {
public:
    FileSizeLimit(rlim_t bytes, void (*onExcess)(int)) : m_handler(std::signal(SIGXFSZ, onExcess)) {
        getrlimit(RLIMIT_FSIZE, &m_usual);
        const rlimit small{bytes, m_usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &small);
    }
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &m_usual);
        std::signal(SIGXFSZ, m_handler);
    }

private:
    void (*m_handler)(int);
    rlimit m_usual{};
};

TEST_F(Saving, AFullDiskLeavesTheOldFileWholeAndTheWorkUnsaved) {
    openSavedFile();
    const std::string old = readFile(file);
    setMass(2000);
    onNextDialog([](QWidget& dialog) { click(dialog, "OK"); });
    {
        const FileSizeLimit limit(old.size() / 2, SIG_IGN);
        EXPECT_FALSE(window->files().save());
    }
    EXPECT_EQ(readFile(file), old);
    EXPECT_TRUE(window->isWindowModified());
    EXPECT_TRUE(window->files().save());
    EXPECT_EQ(massIn(file), 2000);
}

TEST_F(Saving, DISABLED_DieInMidSave) {
    const QStringList setting = qEnvironmentVariable("DASHPOT_TEST_SETTING").split('|');
    const rlimit noCoreDump{};
    setrlimit(RLIMIT_CORE, &noCoreDump);
    const FileSizeLimit limit(setting.at(1).toULong(), SIG_DFL);
    saveProject(withMass(2000), setting.at(0));
}

TEST_F(SavingAcrossProcesses, AKillInMidSaveLeavesTheOldFileWhole) {
    for (const QString& path : {file, folder.filePath("plain.json")}) {
        saveProject(withMass(2000), path);
        const qint64 size = QFileInfo(path).size();
        saveProject(withMass(1000), path);
        const std::string old = readFile(path);
        for (const qint64 written : {qint64{1}, size / 2, size - 1}) {
            QProcess child;
            startChild(child, "DieInMidSave", path + '|' + QString::number(written));
            ASSERT_TRUE(child.waitForFinished(120'000));
            EXPECT_EQ(child.exitCode(), SIGXFSZ) << "it was to die at byte " << written;
            EXPECT_EQ(readFile(path), old);
        }
    }
}
#endif

} // namespace
} // namespace dashpot::test
