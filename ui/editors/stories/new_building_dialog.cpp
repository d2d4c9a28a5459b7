#include "core/model/building_generator.h"
#include "core/model/constants.h"
#include "ui/editors/stack/stack_drawing.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/editors/stories/new_project.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/unit_choices.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSpinBox>

namespace dashpot::ui {
namespace {

class BuildingPreview : public QWidget {
public:
    void show(Building building) {
        m_drawing.building = std::move(building);
        update();
    }
    [[nodiscard]] QSize sizeHint() const override { return {190, 320}; }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        m_drawing.palette = palette();
        paintStack(painter, QRectF(rect()).adjusted(8, 8, -16, -8), m_drawing);
    }

private:
    StackDrawing m_drawing;
};

class NewBuildingDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(NewBuildingDialog)
public:
    NewBuildingDialog(Display display, bool asProject, QWidget* parent)
        : CheckedDialog(tr("New building"), parent), m_display(std::move(display)) {
        m_recipe.yieldDriftRatio = 1.0 / 150;
        if (asProject)
            addUnitChoice();
        addFrameChoice();
        addStoryCount();
        m_mass = addNumber(Dimension::Mass, tr("Mass per floor"), tr("The same for every floor."),
                           &BuildingRecipe::floorMass);
        m_weight = addNumber(Dimension::Force, tr("Weight per floor"), tr("The same for every floor."),
                             &BuildingRecipe::floorMass, standardGravity);
        addNumber(Dimension::Length, tr("Story height"), tr("The floor-to-floor height."),
                  &BuildingRecipe::storyHeight);
        m_period = addNumber(Dimension::Time, tr("Fundamental period"),
                             tr("The stiffnesses are scaled to give this period. The default is 0.03 s per metre of "
                                "height for steel, and 0.02 s per metre for concrete."),
                             &BuildingRecipe::period);
        addStiffnessChoice();
        addYieldDrift();
        m_summary->setWordWrap(true);
        m_summary->setForegroundRole(QPalette::PlaceholderText);
        m_form->addRow(m_summary);
        if (asProject)
            addImportButton();
        auto* row = new QHBoxLayout;
        row->addLayout(m_form, 1);
        row->addWidget(m_preview, 1);
        body().addLayout(row);
        showUnits();
    }

    [[nodiscard]] NewProjectChoice choice() const { return {m_building, m_display, m_importsStories}; }

private:
    std::optional<InputError> change(const std::function<void(BuildingRecipe&)>& edit) {
        BuildingRecipe recipe = m_recipe;
        edit(recipe);
        const bool periodTyped = m_periodTyped || recipe.period != m_recipe.period;
        if (!periodTyped)
            recipe.period = std::clamp(
                std::round((recipe.concrete ? 2 : 3) * recipe.storyHeight * static_cast<double>(recipe.stories)) / 100,
                0.01, 100.0);
        try {
            m_building = generateBuilding(recipe);
        } catch (const InputError& error) {
            return error;
        }
        m_recipe = recipe;
        m_periodTyped = periodTyped;
        m_period->setValue(recipe.period, m_units);
        m_preview->show(m_building);
        const auto count = static_cast<double>(recipe.stories);
        m_summary->setText(tr("Total weight %1, height %2. Stiffness %3 in the first story and %4 in the top story.")
                               .arg(m_units.text(count * recipe.floorMass * standardGravity, Dimension::Force),
                                    m_units.text(count * recipe.storyHeight, Dimension::Length),
                                    m_units.text(m_building.stories.front().stiffness, Dimension::Stiffness),
                                    m_units.text(m_building.stories.back().stiffness, Dimension::Stiffness)));
        return std::nullopt;
    }

    void showUnits() {
        m_units = Units(m_display);
        m_form->setRowVisible(m_mass, !m_display.weight);
        m_form->setRowVisible(m_weight, m_display.weight);
        for (const auto& show : m_shows)
            show();
        change([](BuildingRecipe&) {});
    }

    void addUnitChoice() {
        auto* choice = new QComboBox;
        choice->setAccessibleName(tr("Units"));
        choice->setToolTip(plainToolTip(tr("Kip and inch start with an ASCE 7 spectrum, floor weights and drifts in "
                                           "per cent. The View menu changes the units at any time.")));
        for (auto [name, units] : unitChoices()) {
            choice->addItem(name.remove(QRegularExpression(R"(\(&.\)|&)")));
            if (units == m_display.units)
                choice->setCurrentIndex(choice->count() - 1);
        }
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
            const bool wasInKips = usesKips(m_display);
            m_display.units = unitChoices().at(static_cast<std::size_t>(index)).second;
            if (usesKips(m_display) != wasInKips)
                m_display.weight = m_display.driftAsPercent = usesKips(m_display);
            showUnits();
        });
        m_form->addRow(choice->accessibleName(), choice);
    }

    void addImportButton() {
        auto* button = new QPushButton(tr("Import a story table instead…"));
        button->setToolTip(plainToolTip(tr("Takes the stories from an ETABS, SS7 or YJK export or from a spreadsheet. "
                                           "The units and the structure's inherent damping are those chosen here.")));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this] {
            m_importsStories = true;
            done(Accepted);
        });
        m_form->addRow(button);
    }

    void addFrameChoice() {
        auto* choice = new QComboBox;
        choice->setAccessibleName(tr("Structure"));
        choice->setToolTip(
            plainToolTip(tr("Steel: bilinear, with K3 at 5% of K1, and 2% damping on the initial stiffness.\n"
                            "Reinforced concrete: trilinear with the Takeda rule, cracking at a third of the yield "
                            "force, with K3 at 1% of K1, and 3% damping on the tangent stiffness.")));
        choice->addItems({tr("Steel (bilinear)"), tr("Reinforced concrete (Takeda)")});
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
            report(change([&](BuildingRecipe& recipe) {
                recipe.concrete = index == 1;
                recipe.postYieldRatio = recipe.concrete ? 0.01 : BuildingRecipe().postYieldRatio;
            }));
        });
        m_form->addRow(choice->accessibleName(), choice);
    }

    void addStoryCount() {
        auto* count = new QSpinBox;
        count->setAccessibleName(tr("Stories"));
        count->setToolTip(tr("The number of stories above ground."));
        count->setAlignment(Qt::AlignRight);
        count->setRange(1, limits::stories);
        count->setValue(static_cast<int>(m_recipe.stories));
        connect(count, &QSpinBox::valueChanged, this,
                [this](int stories) { report(change([&](BuildingRecipe& recipe) { recipe.stories = stories; })); });
        m_form->addRow(count->accessibleName(), count);
    }

    NumberField* addNumber(Dimension dimension, const QString& name, const QString& help,
                           double BuildingRecipe::*member, double factor = 1) {
        auto* field = new NumberField(dimension, name, help);
        m_shows.emplace_back([=, this] { field->setValue(m_recipe.*member * factor, m_units); });
        field->onCommit([this, member, factor](std::optional<double> value) {
            return change([&](BuildingRecipe& recipe) { recipe.*member = *value / factor; });
        });
        m_form->addRow(name, field);
        return field;
    }

    void addStiffnessChoice() {
        auto* choice = new QComboBox;
        choice->setAccessibleName(tr("Stiffness"));
        choice->setToolTip(plainToolTip(tr("Uniform: the same in every story.\nLinear first mode: equal story drifts "
                                           "in mode 1.\nAi: in proportion to the Japanese design story shear.")));
        choice->addItems({tr("Uniform"), tr("Linear first mode"), tr("Ai distribution")});
        choice->setCurrentIndex(static_cast<int>(m_recipe.stiffness));
        connect(choice, &QComboBox::currentIndexChanged, this, [this](int index) {
            report(change([&](BuildingRecipe& recipe) { recipe.stiffness = BuildingRecipe::Stiffness(index); }));
        });
        m_form->addRow(choice->accessibleName(), choice);
    }

    void addYieldDrift() {
        auto* field = new NumberField(Dimension::DriftRatio, tr("Yield drift ratio"),
                                      tr("Every story yields at this drift ratio. Blank: the frame remains elastic."));
        field->allowBlank(tr("elastic"));
        m_shows.emplace_back([=, this] { field->setValue(m_recipe.yieldDriftRatio, m_units); });
        field->onCommit([this](std::optional<double> value) {
            return change([&](BuildingRecipe& recipe) { recipe.yieldDriftRatio = value; });
        });
        m_form->addRow(field->accessibleName(), field);
    }

    Display m_display;
    Units m_units;
    BuildingRecipe m_recipe;
    Building m_building;
    bool m_periodTyped = false;
    bool m_importsStories = false;
    std::vector<std::function<void()>> m_shows;
    QFormLayout* m_form = new QFormLayout;
    BuildingPreview* m_preview = new BuildingPreview;
    QLabel* m_summary = new QLabel;
    NumberField* m_mass = nullptr;
    NumberField* m_weight = nullptr;
    NumberField* m_period = nullptr;
};

} // namespace

std::optional<Building> askForNewBuilding(const Display& display, QWidget* parent) {
    NewBuildingDialog dialog(display, false, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.choice().building) : std::nullopt;
}

std::optional<NewProjectChoice> askForNewProject(const Display& display, QWidget* parent) {
    NewBuildingDialog dialog(display, true, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.choice()) : std::nullopt;
}

} // namespace dashpot::ui
