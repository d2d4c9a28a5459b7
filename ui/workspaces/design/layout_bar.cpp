#include "ui/workspaces/design/layout_bar.h"

#include "core/io/project/saved_optima.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QPushButton>

namespace dashpot::ui {

LayoutBar::LayoutBar(Session& session)
    : m_session(session), m_layouts(new QComboBox), m_keep(new QPushButton(tr("Save layout as…"))),
      m_edit(new QPushButton(tr("Devices…"))), m_remove(new QPushButton(tr("Remove"))) {
    m_layouts->setAccessibleName(tr("Layout"));
    m_layouts->setToolTip(plainToolTip(tr("The layout on screen, to which the verdict applies. Dragging a device in "
                                          "the drawing starts a manual layout.")));
    m_layouts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_layouts->setMinimumContentsLength(14);
    m_keep->setToolTip(tr("Save these devices under a name, to edit, verify and compare."));
    m_edit->setToolTip(tr("Edit the type and properties of this layout's devices."));
    m_remove->setToolTip(tr("Remove this layout from the project."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{new QLabel(tr("Layout")), m_layouts, m_keep, m_edit, m_remove})
        row->addWidget(part);

    connect(m_layouts, &QComboBox::activated, this,
            [this](int index) { m_session.setCurrentLayout(index > 0 ? m_names.at(index - 1).toStdString() : ""); });
    connect(m_keep, &QPushButton::clicked, this, [this] { keep(); });
    connect(m_edit, &QPushButton::clicked, this, [this] { editCurrentDampers(m_session, this); });
    connect(m_remove, &QPushButton::clicked, this, [this] { removeCurrent(); });
    connect(&session.document(), &Document::changed, this, [this] { showLayouts(); });
    connect(&session, &Session::currentLayoutChanged, this, [this] { showLayouts(); });
    connect(&session.design(), &LiveDesign::optimumChanged, this, [this] { showLayouts(); });
    showLayouts();
}

void LayoutBar::showLayouts() {
    QStringList names;
    for (const Layout& layout : m_session.project().layouts)
        names << QString::fromStdString(layout.name);
    if (std::exchange(m_names, names) != names || m_layouts->count() == 0) {
        m_layouts->clear();
        m_layouts->addItems(QStringList{tr("Optimised layout")} + names);
    }
    const Layout* current = m_session.currentLayout();
    m_layouts->setCurrentIndex(current ? 1 + static_cast<int>(names.indexOf(QString::fromStdString(current->name)))
                                       : 0);
    m_keep->setEnabled(current || m_session.design().optimum());
    m_edit->setEnabled(!m_session.project().building.stories.empty());
    m_remove->setEnabled(current);
}

void LayoutBar::keep() {
    const Layout* current = m_session.currentLayout();
    Layout kept = current ? *current : Layout{tr("Optimum").toStdString(), m_session.design().optimum()->dampers};
    const QString offered = QString::fromStdString(freeLayoutName(m_session.project(), kept.name));
    bool accepted = false;
    const QString name =
        QInputDialog::getText(this, tr("Save layout"), tr("Name"), QLineEdit::Normal, offered, &accepted);
    if (!accepted)
        return;
    kept.name = name.trimmed().toStdString();
    if (const auto refusal = m_session.document().edit(tr("Save layout"), [&](Project& project) {
            project.layouts.push_back(kept);
            if (current == nullptr)
                markOptimum(project, kept.name, project);
        }))
        showFailure(this, tr("The layout was not saved"), QString::fromStdString(refusal->cause()));
    else
        emit m_session.remarked(tr("Saved as “%1”.").arg(name.trimmed()));
}

void LayoutBar::removeCurrent() {
    const std::string name = m_session.currentLayout()->name;
    m_session.document().edit(tr("Remove layout"), [&](Project& project) { removeLayout(project, name); });
}

} // namespace dashpot::ui
