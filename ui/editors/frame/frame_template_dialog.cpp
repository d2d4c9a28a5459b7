#include "ui/editors/frame/frame_template_dialog.h"

#include "ui/editors/frame/frame_form.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/figures/frame/frame_drawing.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QPainter>

namespace dashpot::ui {
namespace {

class FramePreview : public QWidget {
public:
    void draw(FrameModel frame) {
        m_drawing.frame = std::move(frame);
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), palette().base());
        m_drawing.palette = palette();
        paintFrame(painter, frameViewIn(m_drawing.frame, rect()), m_drawing);
    }

private:
    FrameDrawing m_drawing{.nodeNumbers = false};
};

class FrameTemplateDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(FrameTemplateDialog)
public:
    FrameTemplateDialog(const FrameRecipe& recipe, const Units& units, QWidget* parent)
        : CheckedDialog(tr("New frame"), parent), m_units(units), m_recipe(recipe) {
        addBaseChoice();
        addCount(tr("Stories"), tr("The number of stories above the base."), &FrameRecipe::stories);
        m_bays = addCount(tr("Bays", "of a plane frame"), tr("The number of bays. A flexible base supports only one."),
                          &FrameRecipe::bays);
        addNumber(Dimension::Length, tr("Span"), tr("The distance between column centrelines."), &FrameRecipe::span);
        addNumber(Dimension::Length, tr("Story height"), tr("The floor-to-floor height."), &FrameRecipe::storyHeight);
        addNumber(Dimension::Mass, tr("Mass per floor"), tr("The mass tributary to this frame at one floor."),
                  &FrameRecipe::floorMass);
        addNumber(Dimension::Stress, tr("Modulus"), tr("Young's modulus of every member."), &FrameRecipe::modulus);
        const QString area = tr("The cross-sectional area.");
        const QString inertia = tr("The second moment of area, for bending in the plane of the frame.");
        addNumber(Dimension::Area, tr("Column area"), area, &FrameRecipe::columnArea);
        addNumber(Dimension::AreaMoment, tr("Column moment of inertia"), inertia, &FrameRecipe::columnInertia);
        addNumber(Dimension::Area, tr("Beam area"), area, &FrameRecipe::beamArea);
        addNumber(Dimension::AreaMoment, tr("Beam moment of inertia"), inertia, &FrameRecipe::beamInertia);
        m_baseFields = {
            addNumber(Dimension::Length, tr("Base height"), tr("The height from the supports to the base beam."),
                      &FrameRecipe::baseHeight),
            addNumber(Dimension::Mass, tr("Mass of the base beam"), tr("Half of it is lumped at each end."),
                      &FrameRecipe::baseMass),
            addNumber(Dimension::Area, tr("Base beam area"), area, &FrameRecipe::baseBeamArea),
            addNumber(Dimension::AreaMoment, tr("Base beam moment of inertia"), inertia, &FrameRecipe::baseBeamInertia),
            addNumber(Dimension::Area, tr("Outer bar area"),
                      tr("The area of the two bars that lean inward. The bounds on the other bars are scaled to it."),
                      &FrameRecipe::outerBarArea)};
        m_form->setVerticalSpacing(3);
        m_preview->setMinimumWidth(300);
        auto* row = new QHBoxLayout;
        row->addLayout(m_form, 1);
        row->addWidget(m_preview, 1);
        body().addLayout(row);
        change([](FrameRecipe&) {});
    }

    [[nodiscard]] const FrameRecipe& recipe() const { return m_recipe; }

private:
    std::optional<InputError> change(const std::function<void(FrameRecipe&)>& edit) {
        FrameRecipe recipe = m_recipe;
        try {
            edit(recipe);
            m_preview->draw(generateFrame(recipe));
        } catch (const InputError& error) {
            return error;
        }
        m_recipe = recipe;
        m_bays->setEnabled(recipe.base == FrameRecipe::Base::Fixed);
        for (QWidget* field : m_baseFields)
            field->setEnabled(recipe.base == FrameRecipe::Base::Flexible);
        return std::nullopt;
    }

    void addBaseChoice() {
        auto* box = new QComboBox;
        box->setAccessibleName(tr("Base"));
        box->setToolTip(plainToolTip(
            tr("A flexible base is a heavy beam on a truss, which can be tuned to rock against the frame's sway.")));
        box->addItems({tr("Flexible truss"), tr("Fixed columns")});
        box->setCurrentIndex(static_cast<int>(m_recipe.base));
        connect(box, &QComboBox::activated, this, [this, box](int index) {
            report(change([index](FrameRecipe& recipe) { recipe.base = static_cast<FrameRecipe::Base>(index); }));
            box->setCurrentIndex(static_cast<int>(m_recipe.base));
        });
        m_form->addRow(box->accessibleName(), box);
    }

    NumberField* addField(Dimension dimension, const QString& name, const QString& help, double value,
                          std::function<void(FrameRecipe&, double)> write) {
        auto* field = new NumberField(dimension, name, help);
        field->setValue(value, m_units);
        field->setMinimumWidth(150);
        field->onCommit([this, write = std::move(write)](std::optional<double> entry) {
            return change([&](FrameRecipe& recipe) { write(recipe, entry.value_or(0)); });
        });
        m_form->addRow(name, field);
        return field;
    }
    NumberField* addNumber(Dimension dimension, const QString& name, const QString& help, double FrameRecipe::*member) {
        return addField(dimension, name, help, m_recipe.*member,
                        [member](FrameRecipe& recipe, double value) { recipe.*member = value; });
    }
    NumberField* addCount(const QString& name, const QString& help, std::size_t FrameRecipe::*member) {
        return addField(Dimension::None, name, help, static_cast<double>(m_recipe.*member),
                        [member](FrameRecipe& recipe, double value) { recipe.*member = wholeEntry(value); });
    }

    Units m_units;
    FrameRecipe m_recipe;
    QFormLayout* m_form = new QFormLayout;
    FramePreview* m_preview = new FramePreview;
    QWidget* m_bays = nullptr;
    std::vector<QWidget*> m_baseFields;
};

} // namespace

std::optional<FrameRecipe> askForFrameRecipe(const FrameRecipe& recipe, const Units& units, QWidget* parent) {
    FrameTemplateDialog dialog(recipe, units, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.recipe()) : std::nullopt;
}

} // namespace dashpot::ui
