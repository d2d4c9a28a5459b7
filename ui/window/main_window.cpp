#include "ui/window/main_window.h"

#include "ui/imports/import_earthquakes.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/window/file_banner.h"
#include "ui/window/menus.h"
#include "ui/workspaces/page_stack.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QShortcut>
#include <QStatusBar>
#include <QTabBar>
#include <QTimer>

namespace dashpot::ui {
namespace {

constexpr auto geometryKey = "window/geometry";

QStringList droppedPaths(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace

MainWindow::MainWindow(Project project) : m_session(std::move(project)), m_files(m_session.document(), *this) {
    m_session.setParent(this);
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/dashpot.svg"));
    arrange();
    connect(&m_session, &Session::pageRequested, this, [this](const QString& id) { showPage(id); });
    connect(&m_session, &Session::remarked, this,
            [this](const QString& text) { statusBar()->showMessage(text, 10'000); });
    connect(&m_session.document(), &Document::fileStateChanged, this, [this] { showTitle(); });
    connect(&m_files, &ProjectFiles::saved, this,
            [this](const QString& path) { emit m_session.remarked(tr("Saved %1").arg(path)); });
    connect(&m_files, &ProjectFiles::opened, this, [this](const QStringList& warnings) {
        showOpeningPage();
        if (!warnings.isEmpty())
            showFailure(this, tr("The project opened with warnings"),
                        warnings.mid(0, 20).join('\n') +
                            (warnings.size() > 20 ? '\n' + tr("…and %1 more.").arg(warnings.size() - 20) : QString()));
    });
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray()))
        resize(1366, 728);
    showTitle();
    showOpeningPage();
}

MainWindow::~MainWindow() {
    // The pages and menus refer to the session, which as a member would go before them.
    if (QWidget* focused = focusWidget())
        focused->blockSignals(true);
    delete takeCentralWidget();
    delete menuWidget();
    m_session.disconnect(this);
    m_session.document().disconnect(this);
}

void MainWindow::arrange() {
    auto* menus = new QMenuBar;
    addMenus(*menus, m_session, m_files, *this);
    auto* tabs = new QTabBar;
    tabs->setObjectName("workspaceTabs");
    tabs->setAccessibleName(tr("Workspaces"));
    tabs->setStyleSheet("QTabBar::tab { padding: 5px 18px; border: none; border-bottom: 3px solid transparent; }"
                        "QTabBar::tab:hover { border-color: palette(mid); }"
                        "QTabBar::tab:selected { color: palette(link); border-color: palette(highlight); }");
    m_workspaces = new PageStack(m_session, workspacePages(), *tabs);
    const std::vector<Page> pages = workspacePages();
    const int scheduleOrder = std::ranges::find(pages, "schedule", &Page::id)->order;
    const auto scheduleIndex =
        std::ranges::count_if(pages, [&](const Page& page) { return page.order < scheduleOrder; });
    for (int index = 0; index < tabs->count(); ++index) {
        // Schedule takes the last key, so that the others keep the keys that their users know.
        const int key = index == scheduleIndex ? tabs->count() - 1 : index - (index > scheduleIndex ? 1 : 0);
        const QKeySequence keys(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + key));
        tabs->setTabToolTip(index, keys.toString(QKeySequence::NativeText));
        new QShortcut(keys, tabs, [tabs, index] { tabs->setCurrentIndex(index); });
    }

    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(0, 0, 6, 0);
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    row->addWidget(menus);
    row->addSpacing(60);
    row->addWidget(tabs);
    row->addStretch();
    row->addWidget(new RunStatus(m_session.design().slowRunner()));
    setMenuWidget(bar);
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(fileBanner(m_files));
    column->addWidget(m_workspaces, 1);
    setCentralWidget(column->parentWidget());
    statusBar()->setSizeGripEnabled(false);
}

void MainWindow::showPage(const QString& id) {
    if (m_workspaces->showPage(id))
        return;
    for (const Page& study : studyPages())
        if (study.id == id && m_workspaces->showPage("studies"))
            for (QStackedWidget* stack : m_workspaces->currentWidget()->findChildren<QStackedWidget*>())
                if (auto* studies = dynamic_cast<PageStack*>(stack))
                    studies->showPage(id);
}

void MainWindow::showOpeningPage() {
    const Project& project = m_session.project();
    const bool frameOnly = project.building.stories.empty();
    showPage(!project.display.page.empty() ? QString::fromStdString(project.display.page)
             : frameOnly                   ? "frame"
                                           : "design");
}

void MainWindow::showTitle() {
    const Document& document = m_session.document();
    const QString name = document.path().isEmpty() ? tr("Untitled") : QFileInfo(document.path()).fileName();
    setWindowTitle(QString(name).replace("[*]", "[*][*]") + "[*] – Dashpot");
    setWindowModified(document.modified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (QWidget* focused = focusWidget())
        focused->clearFocus(); // Commits an entry that is still being typed.
    event->setAccepted(m_files.mayClose());
    if (event->isAccepted())
        QSettings().setValue(geometryKey, saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedPaths(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // After the drop has ended: a dialog inside it would hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, paths = droppedPaths(*event->mimeData())] { openDropped(paths); });
}

void MainWindow::openDropped(const QStringList& paths) {
    const QString suffix = paths.size() == 1 ? QFileInfo(paths.front()).suffix().toLower() : QString();
    if (suffix == "dashpot" || suffix == "json")
        m_files.open(paths.front());
    else
        importEarthquakes(m_session, paths, this);
}

} // namespace dashpot::ui
