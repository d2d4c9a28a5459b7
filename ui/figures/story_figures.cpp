#include "ui/figures/story_figures.h"

#include <QCoreApplication>

#include <set>

namespace dashpot::ui {
namespace {

struct StoryFigures {
    Q_DECLARE_TR_FUNCTIONS(StoryFigures)
};

bool showsGoalQuantity(Response response, const Goal& goal) {
    if (goal.method != Goal::Method::DoubleImpulse && goal.quantity == Goal::Quantity::Displacement)
        return response == Response::Displacement;
    return response == Response::Drift || response == Response::DriftRatio;
}

/// The limit other than the goal's own that applies to this quantity.
std::pair<Assessment::Limit, PerStory> sideLimit(Response response, const Goal& goal) {
    if (response == Response::Acceleration)
        return {Assessment::Limit::Acceleration, goal.accelerationLimit};
    if (response == Response::Shear)
        return {Assessment::Limit::Shear, goal.shearLimit};
    if (response == Response::DamperForce)
        return {Assessment::Limit::DamperForce, goal.forceLimit};
    return {Assessment::Limit::Goal, {}};
}

std::vector<double> limitValues(Response response, const Project& project, const Assessment& assessment) {
    const Goal& goal = *project.goal;
    if (showsGoalQuantity(response, goal))
        return responseValues(response, {assessment.limit, assessment.limit}, project.building);
    std::vector<double> values = sideLimit(response, goal).second.values;
    if (goal.method != Goal::Method::Records)
        return {};
    if (values.size() == 1)
        values.resize(project.building.stories.size(), values.front());
    return values;
}

} // namespace

Response responseOf(Goal::Quantity quantity) {
    if (quantity == Goal::Quantity::Displacement)
        return Response::Displacement;
    return quantity == Goal::Quantity::Drift ? Response::Drift : Response::DriftRatio;
}

QString responseName(Response response) {
    const std::array names{StoryFigures::tr("Drift ratio"),  StoryFigures::tr("Drift"),
                           StoryFigures::tr("Displacement"), StoryFigures::tr("Acceleration"),
                           StoryFigures::tr("Story shear"),  StoryFigures::tr("Damper force"),
                           StoryFigures::tr("Ductility")};
    return names.at(static_cast<std::size_t>(response));
}

Dimension responseDimension(Response response) {
    constexpr std::array dimensions{Dimension::DriftRatio,   Dimension::Displacement, Dimension::Displacement,
                                    Dimension::Acceleration, Dimension::Force,        Dimension::Force,
                                    Dimension::None};
    return dimensions.at(static_cast<std::size_t>(response));
}

std::vector<double> responseValues(Response response, const Envelope& envelope, const Building& building) {
    constexpr std::array lists{&Envelope::drift,        &Envelope::drift, &Envelope::displacement,
                               &Envelope::acceleration, &Envelope::shear, &Envelope::damperForce,
                               &Envelope::ductility};
    std::vector<double> values = envelope.*lists.at(static_cast<std::size_t>(response));
    if (values.size() != building.stories.size())
        return {};
    for (std::size_t i = 0; response == Response::DriftRatio && i < values.size(); ++i)
        values[i] /= building.stories[i].height;
    return values;
}

Axis quantityAxis(const QString& title, Dimension dimension, const Units& units) {
    if (dimension != Dimension::DriftRatio)
        return Axis::linear(title, units.symbol(dimension));
    return {.title = title, .format = units.display().driftAsPercent ? Axis::Format::Percent : Axis::Format::Fraction};
}

Style layoutStyle(const Project& project, const std::string& name) {
    std::size_t index = 1;
    for (const Layout& layout : project.layouts) {
        if (layout.name == name)
            return layout.dampers.empty() ? Style::before() : Style::data(index);
        ++index;
    }
    return Style::data(0);
}

Figure envelopeFigure(Response response, const Building& building, const std::vector<NamedEnvelope>& envelopes,
                      const Units& units) {
    const Dimension dimension = responseDimension(response);
    const std::size_t count = building.stories.size();
    const bool atFloors = response == Response::Displacement || response == Response::Acceleration;
    Figure figure{responseName(response), quantityAxis(responseName(response), dimension, units),
                  atFloors ? Axis::floors(count) : Axis::stories(count)};
    for (const NamedEnvelope& entry : envelopes) {
        const auto values = responseValues(response, entry.envelope, building);
        if (values.empty())
            continue;
        const auto toPoints = response == Response::Displacement ? groundedPoints : storyPoints;
        auto points = toPoints(values, units.factor(dimension));
        // An elastic story has no ductility.
        if (response == Response::Ductility)
            std::erase_if(points, [](QPointF point) { return point.x() == 0; });
        const bool plain = entry.style.role == Style::Role::Faint;
        figure.series.push_back(
            {entry.name, std::move(points), entry.style, plain ? Series::Kind::Line : Series::Kind::MarkedLine});
    }
    if (response == Response::Ductility)
        figure.lines.push_back({Qt::Vertical, 1, StoryFigures::tr("Yield")});
    return figure;
}

void addGoalLimit(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                  const Units& units) {
    if (!project.goal)
        return;
    const auto values = limitValues(response, project, assessment);
    if (values.empty())
        return;
    const Dimension dimension = responseDimension(response);
    const double factor = units.factor(dimension);
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    if (*most - *least <= 1e-9 * *least) {
        figure.lines.push_back({Qt::Vertical, *least * factor,
                                StoryFigures::tr("Limit %1").arg(units.number(*least, dimension)), Style::limit()});
        return;
    }
    const bool atFloors = figure.y.scale == Axis::Scale::Floor;
    figure.series.push_back({StoryFigures::tr("Limit"),
                             atFloors ? storyPoints(values, factor) : steppedPoints(values, figure.y, factor),
                             Style::limit()});
}

void markGoverningStory(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                        const Units& units) {
    if (!project.goal || assessment.utilisation.empty())
        return;
    const bool governs = assessment.governingLimit == Assessment::Limit::Goal
                             ? showsGoalQuantity(response, *project.goal)
                             : sideLimit(response, *project.goal).first == assessment.governingLimit;
    const auto values = responseValues(response, assessment.response, project.building);
    const std::size_t story = assessment.governingStory;
    if (!governs || story >= values.size())
        return;
    const Dimension dimension = responseDimension(response);
    figure.marks.push_back({{units.shown(values[story], dimension), static_cast<double>(story + 1)},
                            units.number(values[story], dimension, 3),
                            assessment.meetsGoal ? Style::ink() : Style::limit()});
}

Figure damperFigure(std::size_t storyCount, const std::vector<NamedDampers>& sets, const Units& units,
                    const std::vector<double>& upperBounds) {
    const DampingMeasure measure(sets, units);
    Figure figure{StoryFigures::tr("Dampers"), Axis::linear(measure.name(), measure.unit()), Axis::stories(storyCount)};
    const auto filled = static_cast<std::size_t>(
        std::count_if(sets.begin(), sets.end(), [](const NamedDampers& set) { return !set.dampers.empty(); }));
    const auto kind = filled <= 2 || filled * storyCount <= 48 ? Series::Kind::Bars : Series::Kind::MarkedLine;
    double largest = 0;
    for (const NamedDampers& set : sets) {
        if (set.dampers.empty() && filled > 0)
            continue;
        const auto values = measure.byStory(set.dampers, storyCount);
        largest =
            std::accumulate(values.begin(), values.end(), largest, [](double a, double b) { return std::max(a, b); });
        figure.series.push_back({set.name, storyPoints(values), set.style, kind});
    }

    // Bounds far above every damper would only squeeze the bars.
    auto bounds = storyPoints(upperBounds, measure.factor());
    const auto inSight = [&](QPointF bound) { return bound.x() > 0 && bound.x() <= 2 * largest; };
    if (measure.mixed() || std::none_of(bounds.begin(), bounds.end(), inSight))
        return figure;
    std::erase_if(bounds, [](QPointF bound) { return !std::isfinite(bound.x()); });
    if (std::any_of(bounds.begin(), bounds.end(), [&](QPointF bound) { return bound.x() > 2 * largest; }))
        figure.x.max = 2.1 * largest;
    figure.series.push_back({StoryFigures::tr("Upper bound"), std::move(bounds), Style::bound(),
                             kind == Series::Kind::Bars ? kind : Series::Kind::Line});
    return figure;
}

} // namespace dashpot::ui
