#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/editors/stories/story_values.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFormLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace dashpot::ui {
namespace {

/// A list of the layout's dampers, top first, beside a form that edits all the selected ones.
class DamperDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(DamperDialog)
public:
    DamperDialog(Session& session, Layout layout, QWidget* parent)
        : CheckedDialog(tr("Dampers of “%1”").arg(QString::fromStdString(layout.name).simplified()), parent),
          m_session(session), m_units(session.units()), m_original(std::move(layout)), m_dampers(m_original.dampers) {
        std::stable_sort(m_dampers.begin(), m_dampers.end(),
                         [](const Damper& a, const Damper& b) { return a.story > b.story; });
        m_start = m_dampers;
        auto* row = new QHBoxLayout;
        row->addLayout(listColumn(), 1);
        row->addWidget(formBox());
        body().addLayout(row);
        if (!m_original.devices.empty()) {
            auto* notice = new Notice;
            body().addWidget(notice);
            notice->say(Tone::Warning, tr("This layout is made of catalogue devices. Changing its dampers drops the "
                                          "list of devices and their price."));
        }
        showList();
        for (std::size_t i = 0; i < m_dampers.size(); ++i)
            item(i)->setSelected(session.selectedStories().contains(m_dampers[i].story));
        if (session.selectedStories().empty() && !m_dampers.empty())
            item(0)->setSelected(true);
        showForm();
        resize(900, 420);
    }

protected:
    std::optional<InputError> apply() override {
        if (m_dampers == m_start)
            return std::nullopt;
        Layout layout{m_original.name, m_dampers};
        std::stable_sort(layout.dampers.begin(), layout.dampers.end(),
                         [](const Damper& a, const Damper& b) { return a.story < b.story; });
        return m_session.document().edit(tr("Edit dampers"), [&](Project& project) { putLayout(project, layout); });
    }

private:
    using Read = std::function<std::optional<double>(const Damper&)>;
    using Write = std::function<void(Damper&, std::optional<double>)>;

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
        m_list->setAccessibleName(tr("Dampers"));
        m_list->setRootIsDecorated(false);
        m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_list->setHeaderLabels({tr("Story"), tr("c"), tr("Exponent"), tr("Brace"), tr("Relief")});
        m_list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        connect(m_list, &QTreeWidget::itemSelectionChanged, this, &DamperDialog::showForm);
        auto* add = new QPushButton(tr("Add"));
        add->setToolTip(
            plainToolTip(tr("Add a damper like the selected one, in the story above it. With none selected, it "
                            "goes in the story that is selected in the drawing.")));
        m_remove->setToolTip(tr("Remove the selected dampers."));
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

    QWidget* formBox() {
        m_box->setLayout(m_form);
        addStoryBox(m_story, tr("Story"), tr("The damper's upper end is the floor above this story."));
        addStoryBox(m_span, tr("Stories spanned"), tr("More than 1: the lower end is that many floors further down."));
        m_c = addField(
            Dimension::Damping, tr("Coefficient c"),
            tr("Force = c × velocity^exponent, as the story's horizontal total."), {},
            [](const Damper& damper) { return damper.c; }, [](Damper& damper, auto value) { damper.c = *value; });
        addField(
            Dimension::None, tr("Exponent"),
            tr("From 0.1 to 2; 1 is a linear damper. The number shown for c stays, and its unit follows."), {},
            [](const Damper& damper) { return damper.exponent; },
            [this](Damper& damper, auto value) {
                requireBetween(*value, 0.1, 2, "", "exponent");
                damper.c *= m_units.dampingFactor(damper.exponent) / m_units.dampingFactor(*value);
                damper.exponent = *value;
            });
        addField(
            Dimension::Stiffness, tr("Brace stiffness"), tr("Horizontal, in series with the damper."), tr("rigid"),
            [](const Damper& damper) { return damper.braceStiffness; },
            [](Damper& damper, auto value) { damper.braceStiffness = value; });
        addField(
            Dimension::Force, tr("Relief force"),
            tr("An oil damper is linear up to this force, where its valve opens."), tr("no relief"),
            [](const Damper& damper) { return damper.reliefForce; },
            [](Damper& damper, auto value) { damper.reliefForce = value; });
        addField(
            Dimension::None, tr("Post-relief ratio"), tr("The slope past the relief force, as a share of c."), {},
            [](const Damper& damper) { return damper.postReliefRatio; },
            [](Damper& damper, auto value) { damper.postReliefRatio = *value; });
        return m_box;
    }

    void addStoryBox(QSpinBox* box, const QString& name, const QString& help) {
        box->setAccessibleName(name);
        box->setToolTip(plainToolTip(help));
        box->setAlignment(Qt::AlignRight);
        box->setKeyboardTracking(false);
        box->setRange(1, static_cast<int>(storyCount()));
        connect(box, &QSpinBox::valueChanged, this, [this, box](int number) {
            report(change([&](Damper& damper) {
                const auto given = static_cast<std::size_t>(number);
                const std::size_t wanted = box == m_span ? given : damper.story + 1 - damper.lowestStory();
                damper.story = box == m_story ? given - 1 : damper.story;
                const std::size_t span = std::min(wanted, damper.story + 1);
                damper.fromFloor = span > 1 ? std::optional(damper.story + 1 - span) : std::nullopt;
            }));
        });
        m_form->addRow(name, box);
    }

    NumberField* addField(Dimension dimension, const QString& name, const QString& help, const QString& blank,
                          Read read, Write write) {
        auto* field = new NumberField(dimension, name, help);
        if (!blank.isEmpty())
            field->allowBlank(blank);
        field->onCommit([this, write = std::move(write)](std::optional<double> value) {
            return change([&](Damper& damper) { write(damper, value); });
        });
        m_fields.push_back({field, blank, std::move(read)});
        m_form->addRow(name, field);
        return field;
    }

    std::optional<InputError> change(const std::function<void(Damper&)>& edit) {
        Layout changed{m_original.name, m_dampers};
        try {
            for (const std::size_t i : selected())
                edit(changed.dampers[i]);
            validate(changed, storyCount());
        } catch (const InputError& error) {
            return error;
        }
        m_dampers = std::move(changed.dampers);
        showList();
        showForm();
        return std::nullopt;
    }

    void addDamper() {
        const std::vector<std::size_t> chosen = selected();
        const std::size_t story = m_session.selectedStories().empty() ? 0 : *m_session.selectedStories().begin();
        Damper added{story, 0.1 * criticalDamping(m_session.project().building.stories[story])};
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
        const bool spans = damper.lowestStory() < damper.story;
        return {(spans ? QString::number(damper.lowestStory() + 1) + "–" : "") + QString::number(damper.story + 1),
                m_units.dampingText(damper.c, damper.exponent), formatNumber(damper.exponent),
                damper.braceStiffness ? m_units.text(*damper.braceStiffness, Dimension::Stiffness) : tr("rigid"),
                damper.reliefForce ? tr("%1, then %2 c")
                                         .arg(m_units.text(*damper.reliefForce, Dimension::Force),
                                              formatNumber(damper.postReliefRatio))
                                   : QStringLiteral("–")};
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

    /// A field in which the selected dampers differ is blank, and changes them only when something is typed.
    void showForm() {
        const std::vector<std::size_t> chosen = selected();
        m_box->setEnabled(!chosen.empty());
        m_remove->setEnabled(!chosen.empty());
        m_box->setTitle(chosen.size() > 1 ? tr("%1 dampers together").arg(chosen.size()) : tr("Damper"));
        if (chosen.empty())
            return;
        const Damper& first = m_dampers[chosen.front()];
        const auto alike = [&](const Read& read) {
            return std::all_of(chosen.begin(), chosen.end(),
                               [&](std::size_t i) { return read(m_dampers[i]) == read(first); });
        };
        const QSignalBlocker quietStory(m_story);
        const QSignalBlocker quietSpan(m_span);
        m_story->setEnabled(chosen.size() == 1);
        m_story->setValue(static_cast<int>(first.story) + 1);
        m_span->setValue(static_cast<int>(first.story + 1 - first.lowestStory()));
        m_c->setExponent(first.exponent);
        m_c->setEnabled(alike([](const Damper& damper) { return damper.exponent; }));
        for (const Field& field : m_fields) {
            field.line->setValue(alike(field.read) ? field.read(first) : std::nullopt, m_units);
            field.line->setPlaceholderText(alike(field.read) ? field.blank : tr("various"));
        }
    }

    struct Field {
        NumberField* line = nullptr;
        QString blank;
        Read read;
    };

    Session& m_session;
    Units m_units;
    Layout m_original;
    std::vector<Damper> m_dampers;
    std::vector<Damper> m_start;
    QTreeWidget* m_list = new QTreeWidget;
    QPushButton* m_remove = new QPushButton(tr("Remove"));
    QGroupBox* m_box = new QGroupBox;
    QFormLayout* m_form = new QFormLayout;
    QSpinBox* m_story = new QSpinBox;
    QSpinBox* m_span = new QSpinBox;
    NumberField* m_c = nullptr;
    std::vector<Field> m_fields;
};

} // namespace

void editLayoutDampers(Session& session, const std::string& layoutName, QWidget* parent) {
    const Snapshot project = session.snapshot();
    for (const Layout& layout : project->layouts)
        if (layout.name == layoutName && !project->building.stories.empty())
            DamperDialog(session, layout, parent).exec();
}

void editCurrentDampers(Session& session, QWidget* parent) {
    const Layout layout = currentOrNewLayout(session);
    if (!session.project().building.stories.empty() &&
        DamperDialog(session, layout, parent).exec() == QDialog::Accepted)
        session.setCurrentLayout(layout.name);
}

} // namespace dashpot::ui
