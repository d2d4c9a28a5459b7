#include "ui/figures/story_figures.h"

#include <QCoreApplication>

#include <set>

namespace dashpot::ui {
namespace {

struct StoryFigures {
    Q_DECLARE_TR_FUNCTIONS(StoryFigures)
};

bool showsCriterion(Response response, const CriterionCheck& criterion) {
    constexpr std::array keys{"drift_ratio", "drift", "displacement", "acceleration", "shear", "force", "ductility"};
    if (response == Response::Drift || response == Response::DriftRatio)
        return criterion.key == "drift" || criterion.key == "drift_ratio" ||
               (response == Response::Drift && criterion.key == "isolator");
    return criterion.key == keys.at(static_cast<std::size_t>(response));
}

/// What turns a criterion's value in a story into the figure's quantity: drifts and drift ratios share their figures.
double toFigureQuantity(Response response, const CriterionCheck& criterion, const Story& story) {
    if (response == Response::DriftRatio && criterion.key == "drift")
        return 1 / story.height;
    return response == Response::Drift && criterion.key == "drift_ratio" ? story.height : 1;
}

/// By story, and not a number where none applies. Empty where the level sets none on the quantity.
std::vector<double> limitValues(Response response, const Building& building, const LevelAssessment& level) {
    std::vector<double> values;
    for (const CriterionCheck& criterion : level.criteria) {
        if (!showsCriterion(response, criterion) || criterion.limitByStory.size() != building.stories.size())
            continue;
        values.resize(building.stories.size(), NAN);
        for (std::size_t i = 0; i < values.size(); ++i)
            if (criterion.limitByStory[i] > 0)
                values[i] = criterion.limitByStory[i] * toFigureQuantity(response, criterion, building.stories[i]);
    }
    return values;
}

void addLevelLimit(Figure& figure, const QString& name, const std::vector<double>& values, Dimension dimension,
                   const Units& units) {
    std::vector<double> given = values;
    std::erase_if(given, [](double value) { return std::isnan(value); });
    if (given.empty())
        return;
    const double factor = units.factor(dimension);
    const auto [least, most] = std::minmax_element(given.begin(), given.end());
    if (*most - *least <= 1e-9 * *least) {
        figure.lines.push_back(
            {Qt::Vertical, *least * factor, name + ' ' + units.number(*least, dimension), Style::limit()});
        return;
    }
    const bool atFloors = figure.y.scale == Axis::Scale::Floor;
    figure.series.push_back(
        {name, atFloors ? storyPoints(values, factor) : steppedPoints(values, figure.y, factor), Style::limit()});
}

/// Empty where the envelope lacks the quantity.
std::vector<QPointF> profilePoints(Response response, const Envelope& envelope, const Building& building,
                                   const Units& units) {
    const std::vector<double> values = responseValues(response, envelope, building);
    if (values.empty())
        return {};
    const auto toPoints = response == Response::Displacement ? groundedPoints : storyPoints;
    std::vector<QPointF> points = toPoints(values, units.factor(responseDimension(response)));
    // An elastic story has no ductility, and an isolation story's drift ratio would dwarf all the others.
    if (response == Response::Ductility || response == Response::DriftRatio)
        std::erase_if(points, [&](QPointF point) {
            return building.stories[static_cast<std::size_t>(point.y()) - 1].isolator ||
                   (response == Response::Ductility && point.x() == 0);
        });
    return points;
}

} // namespace

Response responseOf(Goal::Quantity quantity) {
    if (quantity == Goal::Quantity::Displacement)
        return Response::Displacement;
    return quantity == Goal::Quantity::Drift ? Response::Drift : Response::DriftRatio;
}

QString responseName(Response response) {
    const std::array names{StoryFigures::tr("Drift ratio"),  StoryFigures::tr("Drift"),
                           StoryFigures::tr("Displacement"), StoryFigures::tr("Floor acceleration"),
                           StoryFigures::tr("Story shear"),  StoryFigures::tr("Device force"),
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
        if (responseValues(response, entry.envelope, building).empty())
            continue;
        auto points = profilePoints(response, entry.envelope, building, units);
        const bool plain = entry.style.role == Style::Role::Faint;
        figure.series.push_back(
            {entry.name, std::move(points), entry.style, plain ? Series::Kind::Line : Series::Kind::MarkedLine});
    }
    if (response == Response::Ductility)
        figure.lines.push_back({Qt::Vertical, 1, StoryFigures::tr("Yield")});
    return figure;
}

void addDriftParts(Figure& figure, Response response, const Building& building, const Envelope& envelope,
                   const Units& units) {
    if (!building.bendsOrRocks() || (response != Response::Drift && response != Response::DriftRatio) ||
        envelope.drift.empty() || envelope.shearDrift.size() != envelope.drift.size())
        return;
    Envelope rest{.drift = envelope.drift};
    for (std::size_t i = 0; i < rest.drift.size(); ++i)
        rest.drift[i] = std::max(0.0, rest.drift[i] - envelope.shearDrift[i]);
    figure.series.push_back({StoryFigures::tr("Shear component"),
                             profilePoints(response, {.drift = envelope.shearDrift}, building, units),
                             Style::estimate(2)});
    figure.series.push_back(
        {building.base ? StoryFigures::tr("Bending and rocking") : StoryFigures::tr("Bending component"),
         profilePoints(response, rest, building, units), Style::estimate(3)});
}

void addLineProfiles(Figure& figure, Response response, const Building& building, const Envelope& envelope,
                     const Units& units) {
    if (response == Response::Shear || envelope.lines.size() != building.lines.size())
        return;
    for (std::size_t line = 0; line < envelope.lines.size(); ++line)
        if (auto points = profilePoints(response, envelope.lines[line], building, units); !points.empty())
            figure.series.push_back(
                {QString::fromStdString(building.lines[line].name), std::move(points), Style::estimate(line + 1)});
}

Assessment assessmentAtLevel(Assessment assessment, std::size_t index) {
    if (assessment.levels.size() < 2 || index >= assessment.levels.size())
        return assessment;
    LevelAssessment level = assessment.levels[index];
    assessment.response = level.response;
    assessment.limit = level.limit;
    assessment.meetsGoal = level.passes;
    assessment.collapsed = level.collapsed;
    assessment.basisText = level.basisText;
    assessment.utilisation.assign(assessment.utilisation.size(), 0);
    for (const CriterionCheck& criterion : level.criteria)
        for (std::size_t i = 0; i < std::min(assessment.utilisation.size(), criterion.ratioByStory.size()); ++i)
            assessment.utilisation[i] = std::max(assessment.utilisation[i], criterion.ratioByStory[i]);
    assessment.levels = {std::move(level)};
    assessment.governingLevel = 0;
    if (const CriterionCheck* governing = assessment.governingCriterion()) {
        assessment.governingStory = governing->story;
        assessment.governingHazard = governing->motion;
    }
    return assessment;
}

void addGoalLimit(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                  const Units& units) {
    const std::vector<double> envelope = responseValues(response, assessment.response, project.building);
    for (const LevelAssessment& level : assessment.levels) {
        std::vector<double> values = limitValues(response, project.building, level);
        // The envelope over several levels would seem to break the limit of a weaker one.
        const std::vector<double> own = responseValues(response, level.response, project.building);
        for (std::size_t i = 0; assessment.levels.size() > 1 && i < std::min(values.size(), own.size()); ++i)
            if (own[i] < envelope.at(i))
                values[i] = NAN;
        addLevelLimit(figure,
                      assessment.levels.size() > 1
                          ? StoryFigures::tr("%1 limit").arg(QString::fromStdString(level.name))
                          : StoryFigures::tr("Limit"),
                      values, responseDimension(response), units);
    }
}

void markGoverningStory(Figure& figure, Response response, const Project& project, const Assessment& assessment,
                        const Units& units) {
    const CriterionCheck* governing = assessment.governingCriterion();
    if (governing == nullptr || !showsCriterion(response, *governing))
        return;
    const auto values = responseValues(response, assessment.response, project.building);
    const std::size_t story = governing->story;
    const Envelope& governingLevel = assessment.levels[assessment.governingLevel].response;
    const auto own = responseValues(response, governingLevel, project.building);
    if (story >= std::min(values.size(), own.size()) || own[story] < values[story])
        return;
    const Dimension dimension = responseDimension(response);
    figure.marks.push_back({{units.shown(values[story], dimension), static_cast<double>(story + 1)},
                            units.number(values[story], dimension, 3),
                            assessment.meetsGoal ? Style::ink() : Style::limit()});
}

Figure damperFigure(std::size_t storyCount, const std::vector<NamedDampers>& sets, const Units& units,
                    const std::vector<double>& upperBounds) {
    const DampingMeasure measure(sets, units);
    Figure figure{StoryFigures::tr("Devices"), Axis::linear(measure.name(), measure.unit()), Axis::stories(storyCount)};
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
