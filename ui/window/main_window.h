#pragma once

#include "ui/document/project_files.h"
#include "ui/document/session.h"

#include <QCoreApplication>
#include <QMainWindow>

namespace dashpot::ui {

class Notice;
class PageStack;

/// The frame around the workspaces. It opens on `project`, which has no file yet.
class MainWindow : public QMainWindow {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)
public:
    explicit MainWindow(Project project);
    ~MainWindow() override;

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] ProjectFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void arrange();
    void showPage(const QString& id);
    void showOpeningPage();
    void showTitle();
    void openDropped(const QStringList& paths);

    Session m_session;
    ProjectFiles m_files;
    PageStack* m_workspaces = nullptr;
};

} // namespace dashpot::ui
