#include "core/model/device_edits.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/editors/stories/device_form.h"
#include "ui/editors/stories/story_values.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTreeWidget>

namespace dashpot::ui {
namespace {

/// A list of the layout's devices, top first, beside a form that edits all the selected ones.
class DamperDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(DamperDialog)
public:
    DamperDialog(Session& session, Layout layout, QWidget* parent, const std::string& line = {})
        : CheckedDialog(tr("Devices of “%1”").arg(QString::fromStdString(layout.name).simplified()), parent),
          m_session(session), m_project(session.snapshot()), m_line(line), m_units(session.units()),
          m_original(std::move(layout)), m_dampers(m_original.dampers) {
        std::stable_sort(m_dampers.begin(), m_dampers.end(),
                         [](const Damper& a, const Damper& b) { return a.story > b.story; });
        m_start = m_dampers;
        auto* row = new QHBoxLayout;
        row->addLayout(listColumn(), 1);
        m_form = new DeviceForm(
            *m_project, [this](const auto& edit) { return change(edit); },
            [this](const auto& error) { report(error); });
        row->addWidget(m_form);
        body().addLayout(row);
        if (!m_original.devices.empty()) {
            auto* notice = new Notice;
            body().addWidget(notice);
            notice->say(Tone::Warning,
                        tr("This layout consists of catalogue devices. A story that you change loses its catalogue "
                           "devices and their price, unless its new size is a whole number of them."));
        }
        showList();
        for (std::size_t i = 0; i < m_dampers.size(); ++i)
            item(i)->setSelected(session.selectedStories().contains(m_dampers[i].story) &&
                                 (line.empty() || m_dampers[i].line == line));
        if (session.selectedStories().empty() && !m_dampers.empty())
            item(0)->setSelected(true);
        showForm();
        resize(1100, 440);
    }

protected:
    std::optional<InputError> apply() override {
        if (m_dampers == m_start)
            return std::nullopt;
        Layout layout{m_original.name, m_dampers};
        std::stable_sort(layout.dampers.begin(), layout.dampers.end(),
                         [](const Damper& a, const Damper& b) { return a.story < b.story; });
        return m_session.document().edit(tr("Edit devices"), [&](Project& project) { putLayout(project, layout); });
    }

private:
    [[nodiscard]] std::size_t storyCount() const { return m_session.project().building.stories.size(); }
    [[nodiscard]] QTreeWidgetItem* item(std::size_t i) const { return m_list->topLevelItem(static_cast<int>(i)); }
    [[nodiscard]] std::vector<std::size_t> selected() const {
        std::vector<std::size_t> indices;
        for (std::size_t i = 0; i < m_dampers.size(); ++i)
            if (item(i) && item(i)->isSelected())
                indices.push_back(i);
        return indices;
    }

    QLayout* listColumn() {
        m_list->setAccessibleName(tr("Devices"));
        m_list->setRootIsDecorated(false);
        m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_list->setHeaderLabels({tr("Story"), tr("Line"), tr("Type"), tr("Size"), tr("Other properties")});
        m_list->setColumnHidden(1, !m_project->building.isPlan());
        m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        connect(m_list, &QTreeWidget::itemSelectionChanged, this, &DamperDialog::showForm);
        auto* add = new QPushButton(tr("Add"));
        add->setToolTip(plainToolTip(tr("Add a copy of the selected device in the story above it. If none is selected, "
                                        "the device is added to the story that is selected in the drawing.")));
        m_remove->setToolTip(tr("Remove the selected devices."));
        connect(add, &QPushButton::clicked, this, &DamperDialog::addDamper);
        connect(m_remove, &QPushButton::clicked, this, &DamperDialog::removeSelected);
        auto* buttons = new QHBoxLayout;
        for (QPushButton* button : {add, m_remove}) {
            button->setAutoDefault(false);
            buttons->addWidget(button);
        }
        buttons->addStretch();
        auto* column = new QVBoxLayout;
        column->addWidget(m_list);
        column->addLayout(buttons);
        return column;
    }

    std::optional<InputError> change(const std::function<void(Damper&)>& edit) {
        Layout changed{m_original.name, m_dampers};
        try {
            for (const std::size_t i : selected())
                edit(changed.dampers[i]);
            validateIn(m_project->building, changed);
        } catch (const InputError& error) {
            return error;
        }
        m_dampers = std::move(changed.dampers);
        report(std::nullopt);
        showList();
        showForm();
        return std::nullopt;
    }

    void addDamper() {
        const std::vector<std::size_t> chosen = selected();
        const std::size_t story = m_session.selectedStories().empty() ? 0 : *m_session.selectedStories().begin();
        Damper added = startingDevice(m_project->building, m_project->goal, addedDeviceType(m_project->goal), story,
                                      lineOrFirst(m_project->building, m_line));
        if (!chosen.empty()) {
            added = m_dampers[chosen.front()];
            added.story = std::min(added.story + 1, storyCount() - 1);
            added.fromFloor.reset();
        }
        const auto at =
            static_cast<std::size_t>(std::find_if(m_dampers.begin(), m_dampers.end(),
                                                  [&](const Damper& other) { return other.story < added.story; }) -
                                     m_dampers.begin());
        m_dampers.insert(m_dampers.begin() + static_cast<std::ptrdiff_t>(at), added);
        showList();
        m_list->setCurrentItem(item(at), 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        showForm();
    }

    void removeSelected() {
        const std::vector<std::size_t> chosen = selected();
        m_list->clearSelection();
        for (auto i = chosen.rbegin(); i != chosen.rend(); ++i)
            m_dampers.erase(m_dampers.begin() + static_cast<std::ptrdiff_t>(*i));
        showList();
    }

    [[nodiscard]] QStringList rowTexts(const Damper& damper) const {
        const DeviceType& type = deviceTypeOf(damper);
        QString size;
        QStringList others;
        for (const DeviceParameter& parameter : type.parameters) {
            const double value = parameter.of(damper).value_or(0);
            const Dimension dimension = dimensionOf(parameter.dimension);
            const QString text = dimension == Dimension::Damping ? m_units.dampingText(value, damper.exponent)
                                                                 : m_units.text(value, dimension);
            if (parameter.key == type.sizeKey)
                size = text;
            else if (parameter.of(damper) != parameter.of(Damper()))
                others << QString::fromStdString(parameter.label()) + ' ' + text;
        }
        const bool spans = damper.lowestStory() < damper.story;
        return {(spans ? QString::number(damper.lowestStory() + 1) + "–" : "") + QString::number(damper.story + 1),
                QString::fromStdString(damper.line), QString::fromStdString(type.label()), size, others.join("; ")};
    }

    void showList() {
        while (item(m_dampers.size()))
            delete item(m_dampers.size());
        for (std::size_t i = 0; i < m_dampers.size(); ++i) {
            QTreeWidgetItem* row = item(i) ? item(i) : new QTreeWidgetItem(m_list);
            const QStringList texts = rowTexts(m_dampers[i]);
            for (int column = 0; column < texts.size(); ++column)
                row->setText(column, texts[column] + "   ");
        }
    }

    void showForm() {
        std::vector<Damper> chosen;
        for (const std::size_t i : selected())
            chosen.push_back(m_dampers[i]);
        m_remove->setEnabled(!chosen.empty());
        m_form->showDevices(chosen);
    }

    Session& m_session;
    Snapshot m_project;
    std::string m_line;
    Units m_units;
    Layout m_original;
    std::vector<Damper> m_dampers;
    std::vector<Damper> m_start;
    QTreeWidget* m_list = new QTreeWidget;
    QPushButton* m_remove = new QPushButton(tr("Remove"));
    DeviceForm* m_form = nullptr;
};

} // namespace

void editLayoutDampers(Session& session, const std::string& layoutName, QWidget* parent) {
    const Snapshot project = session.snapshot();
    for (const Layout& layout : project->layouts)
        if (layout.name == layoutName && !project->building.stories.empty())
            DamperDialog(session, layout, parent).exec();
}

void editCurrentDampers(Session& session, QWidget* parent, const std::string& line) {
    const Layout layout = currentOrNewLayout(session);
    if (!session.project().building.stories.empty() &&
        DamperDialog(session, layout, parent, line).exec() == QDialog::Accepted)
        session.setCurrentLayout(layout.name);
}

} // namespace dashpot::ui
