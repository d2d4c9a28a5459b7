#include "ui/workspaces/studies/shape_form.h"

#include "core/control/constraints.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/studies/control_sheets.h"
#include "ui/workspaces/design/story_charts.h"
#include "ui/workspaces/studies/shape_text.h"

#include <QFormLayout>

namespace dashpot::ui {
namespace {

using ControlShape = ControlSettings::Shape;

bool isProfileShape(ControlShape shape) {
    return shape == ControlShape::DuctilityProfile || shape == ControlShape::DriftRatioProfile;
}

bool shapesDuctility(ControlShape shape) {
    return shape == ControlShape::EqualDuctility || shape == ControlShape::DuctilityProfile;
}

bool hasTypedMatrix(const Project& project) {
    return controlSettings(project).shape == ControlShape::Matrix;
}

/// One value a story, whatever the shape.
std::vector<double> profileInForce(const Project& project) {
    const ControlSettings settings = controlSettings(project);
    std::vector<double> profile = isProfileShape(settings.shape) ? settings.profile : std::vector<double>{};
    profile.resize(project.building.stories.size(), 1);
    return profile;
}

void setProfile(Project& project, std::vector<double> profile) {
    if (profile.size() != project.building.stories.size())
        throw InputError("", sentence("the profile has {} values, but the building has {} stories", profile.size(),
                                      project.building.stories.size()));
    changeSettings(project.control, [&](ControlSettings& settings) {
        settings.shape =
            shapesDuctility(settings.shape) ? ControlShape::DuctilityProfile : ControlShape::DriftRatioProfile;
        settings.profile = std::move(profile);
    });
}

/// A first matrix is that of the shape that it replaces, where that shape can be met.
void setShape(Project& project, int index) {
    changeSettings(project.control, [&](ControlSettings& settings) {
        const ControlSettings before = settings;
        settings.shape = static_cast<ControlShape>(index);
        if (isProfileShape(settings.shape))
            settings.profile.resize(project.building.stories.size(), 1);
        if (settings.shape != ControlShape::Matrix || !settings.constraints.empty())
            return;
        try {
            settings.constraints = shapeConstraints(project.building, before).rows;
        } catch (const InputError&) {
            settings.constraints.clear();
        }
    });
}

} // namespace

ShapeForm::ShapeForm(Session& session) : StudyForm(session), m_profile(new FigureView) {
    addHeading(tr("Building and earthquake"));
    addHazardChoice(tr("The record, or the spectrum whose synthetic motions are applied to the building."),
                    bindMember(&Project::control, &ControlSettings::hazard));
    addLayoutChoice(tr("Viscous dampers that are in the building both with and without control."),
                    bindMember(&Project::control, &ControlSettings::layout));
    addHeading(tr("Target deformation"));
    addShapeRows();
    addMatrixRows();
    addProfileFigure();
}

void ShapeForm::addShapeRows() {
    addChoice(
        {tr("Shape"), tr("The proportions between the story drifts that the actuators maintain at every instant.")},
        ControlSheets::shapeNames(),
        {[](const Project& project) { return static_cast<int>(controlSettings(project).shape); }, setShape});
    const auto setStories = [](Project& project, const QString& text) {
        changeSettings(project.control, [&](ControlSettings& settings) {
            settings.stories = readStoryList(text, project.building.stories.size());
        });
    };
    QWidget* stories = addLine(
        {tr("Stories", "which ones"), tr("The controlled stories, such as 1-3, 5. The others are unconstrained.")},
        tr("all"),
        {[](const Project& project) { return storyListText(controlSettings(project).stories); }, setStories});
    QWidget* profile =
        addLine({tr("Profile"),
                 tr("One number per story, lowest first. Only their proportions matter; 0 prevents drift in a story.")},
                {},
                {[](const Project& project) { return numberListText(profileInForce(project)); },
                 [](Project& project, const QString& text) { setProfile(project, readNumberList(text)); }});
    for (QWidget* row : {stories, profile})
        showRowWhile(row, std::not_fn(hasTypedMatrix));
}

void ShapeForm::addMatrixRows() {
    const auto setRows = [](Project& project, const QString& text) {
        changeSettings(project.control, [&](ControlSettings& settings) {
            settings.constraints = readConstraints(text);
            validate(Constraints{settings.constraints, settings.prescribedStep}, project.building.stories.size());
        });
    };
    QWidget* matrix = addLines(
        {tr("Constraints A u = g(t)"),
         tr("A row of A on each line: one coefficient for each floor's displacement, lowest first. To prescribe a "
            "motion, add = and the values of g in metres, starting with 0. Without them g is 0.")},
        "2 -1 0\n0 1 -1 = 0 0.01 0",
        {[](const Project& project) { return constraintsText(controlSettings(project).constraints); }, setRows});
    QWidget* step =
        addNumber({tr("Time step of g"),
                   tr("The time between the values of g. They are interpolated smoothly, and the last is held.")},
                  Dimension::Time,
                  bindSetting<std::optional<double>>(
                      &Project::control, [](const ControlSettings& settings) { return settings.prescribedStep; },
                      [](ControlSettings& settings, std::optional<double> value) {
                          settings.prescribedStep = value.value_or(0);
                      }));
    for (QWidget* row : {matrix, step})
        showRowWhile(row, hasTypedMatrix);
}

void ShapeForm::addProfileFigure() {
    m_profile->setObjectName("shapeFigure");
    m_profile->setToolTip(tr("Drag a story's point sideways to shape the profile, or type the profile above."));
    m_profile->setMinimumHeight(300);
    m_profile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    linkToSession(*m_profile, session());
    rows().addRow(m_profile);
    showRowWhile(m_profile,
                 [](const Project& project) { return !hasTypedMatrix(project) && !project.building.stories.empty(); });
    follow([this](const Project& project) { showProfile(project); });
    connect(m_profile, &FigureView::pressed, this, [this](QPointF at) {
        session().document().beginDrag();
        dragProfile(at);
    });
    connect(m_profile, &FigureView::dragged, this, [this](QPointF at) { dragProfile(at); });
    connect(m_profile, &FigureView::released, this, [this] { session().document().endDrag(); });
}

void ShapeForm::showProfile(const Project& project) {
    if (project.building.stories.empty())
        return;
    const ControlSettings settings = controlSettings(project);
    const std::vector<double> profile = profileInForce(project);
    Figure figure{tr("Shape (drag to edit)"),
                  Axis::linear(shapesDuctility(settings.shape) ? tr("Relative ductility") : tr("Relative drift ratio")),
                  Axis::stories(profile.size()),
                  {{{}, storyPoints(profile), Style::data(0), Series::Kind::MarkedLine}}};
    figure.x.max = std::max(2.0, std::ceil(*std::max_element(profile.begin(), profile.end())));
    std::erase_if(figure.series[0].points, [&](QPointF point) {
        return !settings.stories.empty() &&
               std::count(settings.stories.begin(), settings.stories.end(), std::size_t(point.y() - 0.5)) == 0;
    });
    m_profile->setFigure(std::move(figure));
}

void ShapeForm::dragProfile(QPointF at) {
    apply(tr("Profile"), [at](Project& project) {
        std::vector<double> profile = profileInForce(project);
        const auto story = std::clamp<long>(std::lround(at.y()), 1, static_cast<long>(profile.size())) - 1;
        profile[story] = std::max(0.0, std::round(100 * at.x()) / 100);
        setProfile(project, std::move(profile));
    });
}

} // namespace dashpot::ui
