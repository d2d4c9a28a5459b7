#include "ui/window/menus.h"

#include "core/model/schedule_settings.h"
#include "core/model/version.h"
#include "ui/document/project_files.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/new_project.h"
#include "ui/editors/stories/story_table.h"
#include "ui/imports/import_earthquakes.h"
#include "ui/imports/import_story_table.h"
#include "ui/language/language_menu.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/unit_choices.h"
#include "ui/window/manual_window.h"
#include "ui/workspaces/report/links_dialog.h"
#include "ui/workspaces/report/opensees_dialog.h"

#include <QActionGroup>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

namespace dashpot::ui {
namespace {

constexpr auto darkKey = "window/dark";

class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
};

/// The design spectrum of the building code that goes with the units.
Hazard startingHazard(const Display& display) {
    if (usesKips(display))
        return {"ASCE 7", CodeHazard{"asce7", {{"sds", 1.0}, {"sd1", 0.6}, {"tl", 8.0}}}};
    return {"BSL very rare", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}}}};
}

void startNewProject(Session& session, ProjectFiles& files, QWidget& window) {
    const std::optional<NewProjectChoice> choice = askForNewProject(session.project().display, &window);
    if (!choice || !files.mayDropWork())
        return;
    Project project{.building = choice->building, .goal = defaultGoal(), .display = choice->display};
    project.display.page.clear();
    project.schedule = newProjectSchedule();
    project.hazards.push_back(startingHazard(project.display));
    session.document().reset(std::move(project));
    session.document().history().resetClean();
    emit session.pageRequested("design");
    if (choice->importsStories)
        chooseStoryTable(session, &window);
}

void fillRecentMenu(QMenu& menu, ProjectFiles& files) {
    menu.clear();
    for (const QString& path : ProjectFiles::recent())
        menu.addAction(QDir::toNativeSeparators(path).replace('&', "&&"), &files, [&files, path] { files.open(path); });
    if (menu.isEmpty())
        menu.addAction(Menus::tr("No recent files"))->setEnabled(false);
}

void fillExamplesMenu(QMenu& menu, ProjectFiles& files) {
    const std::vector<std::pair<QString, QString>> examples{
        {"retrofit", Menus::tr("Retrofit of a soft first story")},
        {"concrete-office", Menus::tr("Nine-story concrete office (Takeda)")},
        {"tower", Menus::tr("35-story tower with overall bending")},
        {"eccentric", Menus::tr("Six-story eccentric plan")},
        {"ten-story", Menus::tr("Ten stories: spectrum design (Kobayashi et al.)")},
        {"twenty-story", Menus::tr("Twenty stories: spectrum design (Kobayashi et al.)")},
        {"near-fault", Menus::tr("Twelve stories: near-fault pulses (Akehashi and Takewaki)")},
        {"six-story", Menus::tr("Six stories: transfer-function placement (Takewaki)")},
        {"thirty-story-damping-study", Menus::tr("Thirty stories: damping study (Hirata et al.)")},
        {"five-story-shape-control", Menus::tr("Five stories: shape control (Sato et al.)")},
        {"flexible-base", Menus::tr("Plane frame on a flexible base (Iwatsuki et al.)")}};
    menu.setObjectName("examples");
    for (const auto& [name, title] : examples)
        menu.addAction(title, &files, [&files, path = QString(":/examples/%1.json").arg(name)] { files.open(path); });
}

void addFileMenu(QMenu& menu, Session& session, ProjectFiles& files, QWidget& window) {
    const auto afterTyping = [&window](auto act) { // An entry that is still being typed belongs in what is saved.
        return [&window, act] {
            QWidget* focused = window.focusWidget();
            if (focused && (focused->inherits("QLineEdit") || focused->inherits("QPlainTextEdit")))
                focused->clearFocus();
            act();
        };
    };
    menu.addAction(Menus::tr("&New building…"), QKeySequence::New, &window,
                   [&] { startNewProject(session, files, window); });
    menu.addAction(Menus::tr("&Open…"), QKeySequence::Open, &files, &ProjectFiles::chooseAndOpen);
    QMenu* recent = menu.addMenu(Menus::tr("Open &recent"));
    QObject::connect(recent, &QMenu::aboutToShow, &files, [recent, &files] { fillRecentMenu(*recent, files); });
    QAction* recover = menu.addAction(Menus::tr("Reco&ver unsaved work…"), &files, &ProjectFiles::offerRecovery);
    QObject::connect(&menu, &QMenu::aboutToShow, recover,
                     [recover] { recover->setEnabled(!RecoveryCopy::abandoned().empty()); });
    fillExamplesMenu(*menu.addMenu(Menus::tr("&Examples")), files);
    menu.addSeparator();
    menu.addAction(Menus::tr("&Save"), QKeySequence::Save, &files, afterTyping([&files] { files.save(); }));
    menu.addAction(Menus::tr("Save &as…"), QKeySequence("Ctrl+Shift+S"), &files,
                   afterTyping([&files] { files.saveAs(); }));
    menu.addSeparator();
    menu.addAction(Menus::tr("&Import earthquakes…"), QKeySequence("Ctrl+I"), &window,
                   [&] { chooseEarthquakes(session, &window); });
    menu.addAction(Menus::tr("Import story &table…"), &window, [&] { chooseStoryTable(session, &window); });
    menu.addAction(Menus::tr("Export to ETA&BS or SAP2000…"), &window, [&] { exportToFrameProgram(session, &window); });
    menu.addAction(Menus::tr("E&xport an OpenSeesPy script…"), &window,
                   [&] { exportOpenSeesScript(session, &window); });
    menu.addSeparator();
    menu.addAction(Menus::tr("&Quit"), QKeySequence("Ctrl+Q"), &window, &QWidget::close);
}

void addEditMenu(QMenu& menu, Session& session, QWidget& window) {
    QUndoStack& history = session.document().history();
    QAction* undo = history.createUndoAction(&menu, Menus::tr("&Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    QAction* redo = history.createRedoAction(&menu, Menus::tr("&Redo"));
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    menu.addActions({undo, redo});
    menu.addSeparator();
    menu.addAction(Menus::tr("All story &properties…"), QKeySequence("Ctrl+T"), &window,
                   [&] { showStoryTableDialog(session, &window); });
    addModelActions(menu, session, &window);
    menu.addAction(Menus::tr("Paste a &story table…"), &window, [&] { pasteStoryTable(session, &window); });
    menu.addAction(Menus::tr("&Check and fit periods…"), &window, [&] { checkBuildingPeriods(session, &window); });
}

/// One checked entry among several, for a field of the project's display settings.
template <typename Value>
void addDisplayChoice(QMenu& menu, Session& session, Value Display::*member,
                      const std::vector<std::pair<QString, Value>>& entries) {
    auto* group = new QActionGroup(&menu);
    for (const auto& entry : entries) {
        const Value value = entry.second;
        QAction* action = menu.addAction(entry.first, &session, [&session, member, value] {
            session.document().edit(Menus::tr("Display"), [&](Project& project) { project.display.*member = value; });
        });
        action->setCheckable(true);
        group->addAction(action);
        QObject::connect(&menu, &QMenu::aboutToShow, action, [&session, action, member, value] {
            action->setChecked(session.project().display.*member == value);
        });
    }
    menu.addSeparator();
}

void addViewMenu(QMenu& menu, Session& session) {
    addDisplayChoice(menu, session, &Display::units, unitChoices());
    addDisplayChoice(menu, session, &Display::driftAsPercent,
                     {{Menus::tr("Drift as a &fraction (1/150)"), false}, {Menus::tr("Drift in &per cent"), true}});
    addDisplayChoice(menu, session, &Display::weight,
                     {{Menus::tr("Floors by &mass"), false}, {Menus::tr("Floors by &weight"), true}});
    QAction* dark = menu.addAction(Menus::tr("&Dark theme"), &menu, [](bool on) {
        QSettings().setValue(darkKey, on);
        applyTheme(on);
    });
    dark->setCheckable(true);
    dark->setChecked(prefersDark());
    addLanguageMenu(menu);
}

void showAbout(QWidget& window) {
    QMessageBox::about(&window, Menus::tr("About Dashpot"),
                       Menus::tr("Dashpot %1\nSeismic retrofit of buildings with dampers.\n\n"
                                 "Free software under the GNU General Public License, version 3, with no warranty. "
                                 "Built with Qt, Eigen, NLopt, Highway, FFTW, QuaZip, libxlsxwriter, FreeXL, libmseed, "
                                 "{fmt} and nlohmann/json.")
                           .arg(programVersion()));
}

} // namespace

void addMenus(QMenuBar& bar, Session& session, ProjectFiles& files, QWidget& window) {
    addFileMenu(*bar.addMenu(Menus::tr("&File")), session, files, window);
    addEditMenu(*bar.addMenu(Menus::tr("&Edit")), session, window);
    addViewMenu(*bar.addMenu(Menus::tr("&View")), session);
    QMenu& help = *bar.addMenu(Menus::tr("&Help"));
    help.addAction(Menus::tr("&Manual"), QKeySequence(Qt::Key_F1), &window, [&window] { showManual(window); });
    help.addAction(Menus::tr("&About Dashpot"), &window, [&window] { showAbout(window); });
}

bool prefersDark() {
    return QSettings().value(darkKey, false).toBool();
}

} // namespace dashpot::ui
