#include "ui/window/file_banner.h"

#include "ui/document/project_files.h"
#include "ui/widgets/notice.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class FileBanner : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FileBanner)
public:
    explicit FileBanner(ProjectFiles& files) {
        m_disk->setAccessibleName(tr("File status"));
        m_autosave->setAccessibleName(tr("Autosave status"));
        m_reload->setToolTip(tr("Open the version that is on disk."));
        m_keep->setToolTip(tr("Continue with the version in this window, as unsaved work."));
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(8, 0, 8, 0);
        grid->setVerticalSpacing(0);
        grid->addWidget(m_disk, 0, 0);
        grid->addWidget(m_reload, 0, 1);
        grid->addWidget(m_keep, 0, 2);
        grid->addWidget(m_autosave, 1, 0, 1, 3);
        grid->setColumnStretch(0, 1);
        showState(FileWatch::State::Same);

        connect(&files.watch(), &FileWatch::noticed, this, &FileBanner::showState);
        connect(m_reload, &QPushButton::clicked, &files, &ProjectFiles::reload);
        connect(m_keep, &QPushButton::clicked, &files, [this, &files] {
            files.keepOwnVersion();
            showState(FileWatch::State::Same);
        });
        connect(&files.autosave(), &Autosave::troubleChanged, this, [this](const QString& cause) {
            m_autosave->say(Tone::Warning, cause.isEmpty()
                                               ? cause
                                               : tr("Autosave is failing, so save your work often. %1").arg(cause));
        });
    }

private:
    void showState(FileWatch::State state) {
        m_reload->setVisible(state == FileWatch::State::Changed);
        m_keep->setVisible(state != FileWatch::State::Same);
        if (state == FileWatch::State::Changed)
            m_disk->say(Tone::Warning, tr("Another program has changed this project's file on disk."));
        else if (state == FileWatch::State::Gone)
            m_disk->say(Tone::Warning, tr("This project's file has been moved or deleted. Save to write it again."));
        else
            m_disk->dismiss();
    }

    Notice* m_disk = new Notice(this);
    Notice* m_autosave = new Notice(this);
    QPushButton* m_reload = new QPushButton(tr("Reload"), this);
    QPushButton* m_keep = new QPushButton(tr("Keep this version"), this);
};

} // namespace

QWidget* fileBanner(ProjectFiles& files) {
    return new FileBanner(files);
}

} // namespace dashpot::ui
